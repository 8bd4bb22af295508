<?label record="/Inventory/Array/Site/Sensor" also="/Inventory/Array/Site"?>
<Inventory>
 <Source>iris</Source><Created>2025-05-01</Created>
 <Array code="timber" start="2025-03-01">
  <Description>Hazel grove willow poplar cedar</Description>
  <Site code="elder" start="2025-04-01">
   <Lat>11.6</Lat><Lon>35.476</Lon><Place><Name>Inlet kelp</Name></Place>
   <Sensor code="slate" start="2025-02-01">
    <Lat>30.4</Lat><Lon>32.376</Lon><Depth>52.5</Depth><Azimuth>73.367</Azimuth><SampleRate>56.7</SampleRate>
    <Area>Vetch iris</Area><Mode>olive</Mode><Active>true</Active><Revision>0</Revision><Limit>250</Limit>
    <Colour>meadow</Colour>
    <Calibration>
     <Gain><Value>43.3</Value><Frequency>2.3</Frequency></Gain>
     <Step number="1">
      <Filter>
       <Input><Name>Damson vale</Name></Input><Root number="1"><Re>54.514</Re><Im>22.5</Im></Root>
       <Root number="2"><Re>74.343</Re><Im>51.6</Im></Root><Root number="3"><Re>17.453</Re><Im>53.0</Im></Root>
       <Root number="4"><Re>18.297</Re><Im>24.2</Im></Root><Root number="5"><Re>7.733</Re><Im>89.0</Im></Root>
       <Factor>71.245</Factor><Factor>79.034</Factor><Factor>21.065</Factor><Factor>33.800</Factor>
       <Factor>54.930</Factor><Factor>25.584</Factor><Factor>18.860</Factor><Factor>20.130</Factor>
       <Factor>77.000</Factor><Factor>7.679</Factor><Factor>80.567</Factor><Factor>68.166</Factor>
       <Factor>11.398</Factor><Factor>22.041</Factor>
      </Filter>
      <Gain><Value>66.1</Value><Frequency>63.092</Frequency></Gain>
     </Step>
     <Step number="2">
      <Filter>
       <Input><Name>Reed upland</Name></Input><Root number="1"><Re>37.034</Re><Im>20.5</Im></Root>
       <Factor>3.551</Factor><Factor>3.343</Factor><Factor>46.352</Factor><Factor>58.563</Factor>
       <Factor>17.244</Factor><Factor>39.438</Factor><Factor>61.487</Factor><Factor>21.825</Factor>
       <Factor>42.495</Factor>
      </Filter>
      <Gain><Value>47.2</Value><Frequency>82.910</Frequency></Gain>
     </Step>
     <Step number="3">
      <Filter><Input><Name>Quince ridge</Name></Input><Root number="1"><Re>77.959</Re><Im>65.8</Im></Root></Filter>
      <Gain><Value>0.3</Value><Frequency>5.780</Frequency></Gain>
     </Step>
     <Step number="4">
      <Filter>
       <Input><Name>Upland elder</Name></Input><Root number="1"><Re>15.913</Re><Im>56.3</Im></Root>
       <Root number="2"><Re>46.437</Re><Im>12.6</Im></Root><Root number="3"><Re>88.314</Re><Im>89.9</Im></Root>
       <Factor>65.836</Factor><Factor>87.793</Factor><Factor>13.838</Factor><Factor>30.032</Factor>
       <Factor>15.658</Factor><Factor>27.994</Factor><Factor>55.477</Factor>
      </Filter>
      <Gain><Value>62.5</Value><Frequency>38.789</Frequency></Gain>
     </Step>
     <Step number="5">
      <Filter>
       <Input><Name>Cedar quince</Name></Input><Root number="1"><Re>9.815</Re><Im>42.8</Im></Root>
       <Root number="2"><Re>45.648</Re><Im>79.4</Im></Root><Root number="3"><Re>68.963</Re><Im>20.7</Im></Root>
       <Root number="4"><Re>2.398</Re><Im>11.1</Im></Root><Root number="5"><Re>82.925</Re><Im>66.6</Im></Root>
       <Factor>61.965</Factor><Factor>39.781</Factor><Factor>26.276</Factor><Factor>16.419</Factor>
       <Factor>69.634</Factor><Factor>41.655</Factor><Factor>83.480</Factor><Factor>56.229</Factor>
       <Factor>60.491</Factor><Factor>52.463</Factor><Factor>81.705</Factor><Factor>45.114</Factor>
       <Factor>6.049</Factor>
      </Filter>
      <Gain><Value>45.2</Value><Frequency>27.147</Frequency></Gain>
     </Step>
     <Step number="6">
      <Filter>
       <Input><Name>Umber quarry</Name></Input><Root number="1"><Re>29.372</Re><Im>33.1</Im></Root>
       <Root number="2"><Re>74.011</Re><Im>66.8</Im></Root><Factor>52.213</Factor><Factor>42.465</Factor>
       <Factor>37.889</Factor><Factor>36.295</Factor><Factor>70.771</Factor><Factor>35.285</Factor>
       <Factor>18.515</Factor><Factor>68.628</Factor><Factor>13.001</Factor><Factor>27.058</Factor>
      </Filter>
      <Gain><Value>79.5</Value><Frequency>42.300</Frequency></Gain>
     </Step>
    </Calibration>
   </Sensor>
  </Site>
 </Array>
</Inventory>
