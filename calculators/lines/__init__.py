"""A line list: many pipes, one to a row, from a file as people really save it.

The path is bytes -> grid -> table -> columns -> one calculation a row -> CSV or HTML.
"""
