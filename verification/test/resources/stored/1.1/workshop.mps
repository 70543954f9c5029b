* Written by Majorant
NAME          MODEL     FREE
OBJSENSE
    MAX
ROWS
 N  obj
 L  wood
 L  hours
COLUMNS
    chairs    obj       30
    chairs    wood      2
    chairs    hours     3
    tables    obj       70
    tables    wood      6
    tables    hours     4
RHS
    RHS1      wood      90
    RHS1      hours     85
BOUNDS
 UP BND1      tables    12
ENDATA
