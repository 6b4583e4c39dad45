--- A toy deck ---
Its hub is at 150 m, and its wind is made for one at 90 m
9 TMax
1 CompInflow
0 CompHydro
0 MHK
0.5 DT
"structure.dat" EDFile
"inflow.dat" InflowFile
"servo.dat" ServoFile
0 TStart
1 OutFileFmt
none Fate
2 MaxConvIter
