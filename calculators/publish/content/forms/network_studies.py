"""The network's fold for fire flow, the profile and the EPANET file."""

_TEXT = 'type="text" autocapitalize="off" autocomplete="off" autocorrect="off" spellcheck="false"'


def _field(name: str, label: str, value: str = "") -> str:
    control = f'<input {_TEXT} enterkeyhint="done" data-asks="{name}" value="{value}">'
    return f"<label><span>{label}</span>{control}</label>"


STUDIES = f"""<details class="pf-studies"><summary>Fire flow, profile and EPANET file</summary>
<div class="pf-screen"><p class="pf-note">Pick nodes on the map, or type their names.</p>
<div class="pf-actions pf-asks">{_field("node", "Fire at junction")}
{_field("residual", "Pressure to leave", "20 psi")}
<button type="button" data-action="fires">All junctions</button>
<button type="button" data-action="fires-csv" aria-label="Download CSV of the fire flows">
Download CSV</button>
</div>
<p class="pf-wrong" role="status" data-errors="residual node"></p>
<div class="pf-actions pf-running"><span></span><progress aria-label="Progress of the fire flows"></progress>
<button type="button" data-action="stop-fires">Stop</button></div></div>
<div data-study="fire"></div><div data-study="fires"></div>
<div class="pf-screen"><div class="pf-actions pf-asks">
{_field("start", "Profile from")}{_field("end", "To")}</div>
<p class="pf-wrong" role="status" data-errors="start end"></p></div>
<div data-study="profile"></div>
<div class="pf-screen"><div class="pf-actions pf-asks">
<button type="button" data-action="write-inp">Save as EPANET file</button></div>
<p class="pf-wrong" role="status" data-errors="inp"></p></div></details>"""
