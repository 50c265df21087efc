CF
CU
CV
C]
C^
C~
