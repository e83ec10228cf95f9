"""The list that the page starts with."""

SAMPLE = """\
Tag,Pipe,Fluid,Temp (°C),Flow (m³/h),Length (m),Rise (m),K
CW-101,2 in sch 40,water,20,18,50,3,4.5
CW-102,3 in sch 40,water,35,42,120,-2,6
HW-201,1 in type L,water,80,1.5,24,6,9
HW-202,1/2 in type L,water,40,0.06,8,0,0
SW-301,160 mm PE SDR 11,seawater,12,95,400,8,3
GL-401,1-1/2 in sch 10S,glycerin,60,7,15,0,0
AV-501,DN150 sch 10,air,25,900,30,0,2
"""
