Minimize
 cost: x + y
Subject To
 a: x + y = 0.30000000000000004
Bounds
 x = 0.1
 y = 0.2
End
