<?label record="/gauges/gauge/levels/level"?>
<gauges>
 <gauge>
  <name>Alder grove</name><unit>timber</unit><river>Ember heath</river>
  <levels>
   <level>9.340</level><level>8.020</level><level>13.425</level><level>89.649</level><level>6.064</level>
   <level>27.520</level><level>7.676</level><level>25.790</level><level>65.859</level><level>10.983</level>
   <level>44.002</level><level>52.833</level><level>57.238</level><level>19.938</level><level>9.555</level>
   <level>34.849</level><level>37.166</level><level>82.840</level><level>88.756</level><level>12.220</level>
   <level>33.690</level><level>74.483</level><level>6.911</level><level>68.216</level>
  </levels>
 </gauge>
 <gauge>
  <name>Cedar elder</name><unit>timber</unit><river>Upland quarry</river>
  <levels>
   <level>32.856</level><level>26.928</level><level>35.731</level><level>43.458</level><level>30.091</level>
   <level>29.622</level><level>19.443</level><level>47.748</level><level>39.893</level><level>56.370</level>
   <level>34.873</level><level>40.067</level><level>62.732</level><level>81.834</level><level>64.611</level>
   <level>89.622</level><level>33.730</level><level>9.362</level><level>13.937</level><level>63.120</level>
   <level>30.802</level><level>50.311</level><level>62.263</level><level>74.130</level>
  </levels>
 </gauge>
</gauges>
