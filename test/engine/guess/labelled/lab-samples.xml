<?label record="/Delivery/Sample/Analysis" also="/Delivery/Sample"?>
<Delivery>
 <Lab><Name>Maple willow</Name><Id>JE-40730</Id></Lab>
 <Project><Number>VA-12250</Number><Name>Pond damson</Name></Project>
 <Sample>
  <Id>54820</Id><Taken>2025-07-01</Taken><Matrix>vetch</Matrix><Site>Slate reed</Site><Format>ridge</Format>
  <Owner>Quince yarrow</Owner><Region>Poplar wharf</Region>
  <Analysis><Substance>umber</Substance><Method>kiln</Method><Value>0.521</Value><Unit>heath</Unit><Limit>2.601</Limit></Analysis>
  <Analysis><Substance>upland</Substance><Method>kelp</Method><Value>53.730</Value><Unit>heath</Unit><Limit>44.823</Limit></Analysis>
  <Analysis><Substance>vale</Substance><Method>kelp</Method><Value>3.917</Value><Unit>inlet</Unit><Limit>14.113</Limit></Analysis>
  <Analysis><Substance>vetch</Substance><Method>kelp</Method><Value>77.952</Value><Unit>inlet</Unit><Limit>46.584</Limit></Analysis>
  <Analysis><Substance>wharf</Substance><Method>kiln</Method><Value>28.798</Value><Unit>inlet</Unit><Limit>50.067</Limit></Analysis>
  <Analysis><Substance>willow</Substance><Method>kiln</Method><Value>67.219</Value><Unit>heath</Unit><Limit>87.660</Limit></Analysis>
  <Analysis><Substance>yarrow</Substance><Method>kelp</Method><Value>49.361</Value><Unit>inlet</Unit><Limit>81.177</Limit></Analysis>
 </Sample>
 <Sample>
  <Id>54827</Id><Taken>2025-07-02</Taken><Matrix>vetch</Matrix><Site>Slate poplar</Site><Format>reed</Format>
  <Owner>Copper quarry</Owner><Region>Kiln reed</Region>
  <Analysis><Substance>umber</Substance><Method>kelp</Method><Value>41.045</Value><Unit>inlet</Unit><Limit>24.941</Limit></Analysis>
  <Analysis><Substance>upland</Substance><Method>kelp</Method><Value>26.742</Value><Unit>inlet</Unit><Limit>45.070</Limit></Analysis>
  <Analysis><Substance>vale</Substance><Method>kelp</Method><Value>42.448</Value><Unit>inlet</Unit><Limit>60.204</Limit></Analysis>
  <Analysis><Substance>vetch</Substance><Method>kelp</Method><Value>71.292</Value><Unit>heath</Unit><Limit>84.263</Limit></Analysis>
  <Analysis><Substance>wharf</Substance><Method>kelp</Method><Value>46.241</Value><Unit>heath</Unit><Limit>21.355</Limit></Analysis>
  <Analysis><Substance>willow</Substance><Method>kelp</Method><Value>14.821</Value><Unit>inlet</Unit><Limit>72.328</Limit></Analysis>
  <Analysis><Substance>yarrow</Substance><Method>kiln</Method><Value>46.616</Value><Unit>heath</Unit><Limit>30.337</Limit></Analysis>
 </Sample>
 <Sample>
  <Id>54834</Id><Taken>2025-07-03</Taken><Matrix>wharf</Matrix><Site>Vetch juniper</Site><Format>ridge</Format>
  <Owner>Kelp larch</Owner><Region>Willow ledge</Region>
  <Analysis><Substance>umber</Substance><Method>kiln</Method><Value>48.811</Value><Unit>heath</Unit><Limit>46.110</Limit></Analysis>
  <Analysis><Substance>upland</Substance><Method>kelp</Method><Value>6.749</Value><Unit>inlet</Unit><Limit>17.965</Limit></Analysis>
  <Analysis><Substance>vale</Substance><Method>kelp</Method><Value>80.212</Value><Unit>heath</Unit><Limit>57.441</Limit></Analysis>
  <Analysis><Substance>vetch</Substance><Method>kiln</Method><Value>54.889</Value><Unit>heath</Unit><Limit>38.246</Limit></Analysis>
  <Analysis><Substance>wharf</Substance><Method>kelp</Method><Value>66.628</Value><Unit>inlet</Unit><Limit>40.615</Limit></Analysis>
  <Analysis><Substance>willow</Substance><Method>kiln</Method><Value>86.821</Value><Unit>inlet</Unit><Limit>39.226</Limit></Analysis>
  <Analysis><Substance>yarrow</Substance><Method>kiln</Method><Value>19.757</Value><Unit>heath</Unit><Limit>77.927</Limit></Analysis>
 </Sample>
</Delivery>
