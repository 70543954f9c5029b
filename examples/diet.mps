* The cheapest day's food within three nutritional limits. The optimum is 14.75.
NAME          DIET
ROWS
 N  COST
 G  PROTEIN
 G  IRON
 L  SALT
COLUMNS
    BREAD     COST               2.0   PROTEIN            1.0
    BREAD     IRON               1.0   SALT               2.0
    BEANS     COST               3.0   PROTEIN            3.0
    BEANS     IRON               1.0   SALT               1.0
    CHEESE    COST               4.5   PROTEIN            4.0
    CHEESE    SALT               3.0
RHS
    RHS       PROTEIN           12.0   IRON               5.0
    RHS       SALT              20.0
BOUNDS
 UP BND       BEANS              2.5
ENDATA
