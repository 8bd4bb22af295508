<?label record="/export/data/row"?>
<export>
 <meta>
  <start>441240</start><end>248949</end><step>76</step><rows>84</rows><columns>2</columns>
  <legend><entry>elder</entry><entry>elder</entry><entry>elder</entry></legend>
 </meta>
 <data>
  <row><t>718143</t><v>1.19</v><v>9.29</v><v>6.02</v></row>
  <row><t>718160</t><v>1.01</v><v>9.63</v><v>1.13</v></row>
  <row><t>718177</t><v>4.69</v><v>3.37</v><v>7.14</v></row>
  <row><t>718194</t><v>9.98</v><v>6.97</v><v>0.77</v></row>
  <row><t>718211</t><v>3.45</v><v>4.36</v><v>2.70</v></row>
  <row><t>718228</t><v>8.85</v><v>1.26</v><v>1.91</v></row>
 </data>
</export>
