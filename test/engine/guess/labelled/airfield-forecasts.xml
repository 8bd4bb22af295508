<?label record="/response/data/Outlook/forecast" also="/response/data/Outlook"?>
<response>
 <request type="quarry"/><errors/>
 <data results="2">
  <Outlook>
   <raw>Grove yarrow iris wharf</raw><stationId>JE-80910</stationId><issueTime>2025-07-01T00:11:00</issueTime>
   <validFrom>2025-01-01</validFrom><validTo>2025-04-01</validTo><lat>12.7</lat><lon>17.6</lon>
   <forecast>
    <from>2025-03-01</from><to>2025-01-01</to><windDir>333</windDir><windSpeed>163</windSpeed>
    <visibility>4.9</visibility><sky cover="ember" base="43"/><sky cover="ember" base="54"/>
    <sky cover="elder" base="127"/>
   </forecast>
   <forecast>
    <from>2025-03-02</from><to>2025-01-02</to><windDir>77</windDir><windSpeed>190</windSpeed>
    <visibility>54.1</visibility><sky cover="ember" base="211"/>
   </forecast>
   <forecast>
    <from>2025-03-03</from><to>2025-01-03</to><windDir>184</windDir><windSpeed>4</windSpeed>
    <visibility>36.9</visibility><sky cover="ember" base="380"/><sky cover="ember" base="335"/>
   </forecast>
   <forecast>
    <from>2025-03-04</from><to>2025-01-04</to><windDir>218</windDir><windSpeed>281</windSpeed>
    <visibility>22.8</visibility><sky cover="ember" base="347"/>
   </forecast>
  </Outlook>
  <Outlook>
   <raw>Hazel ledge iris iris iris yarrow reed damson ember</raw><stationId>JE-80917</stationId>
   <issueTime>2025-07-02T05:52:00</issueTime><validFrom>2025-01-02</validFrom><validTo>2025-04-02</validTo>
   <lat>11.0</lat><lon>68.4</lon>
   <forecast>
    <from>2025-03-05</from><to>2025-01-05</to><windDir>158</windDir><windSpeed>182</windSpeed>
    <visibility>2.4</visibility><sky cover="ember" base="267"/><sky cover="elder" base="99"/>
    <sky cover="ember" base="101"/>
   </forecast>
   <forecast>
    <from>2025-03-06</from><to>2025-01-06</to><windDir>279</windDir><windSpeed>53</windSpeed>
    <visibility>39.1</visibility><sky cover="elder" base="263"/>
   </forecast>
   <forecast>
    <from>2025-03-07</from><to>2025-01-07</to><windDir>120</windDir><windSpeed>370</windSpeed>
    <visibility>24.7</visibility><sky cover="ember" base="325"/><sky cover="ember" base="77"/>
    <sky cover="elder" base="102"/>
   </forecast>
   <forecast>
    <from>2025-03-08</from><to>2025-01-08</to><windDir>102</windDir><windSpeed>299</windSpeed>
    <visibility>88.4</visibility><sky cover="ember" base="76"/><sky cover="ember" base="225"/>
   </forecast>
  </Outlook>
 </data>
</response>
