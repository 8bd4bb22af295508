<?label record="/Model/Campus/Building/Space" also="/Model/Campus/Surface"?>
<Model unit="olive">
 <Campus>
  <Place><Name>Yarrow larch</Name><Lat>46.326</Lat><Lon>10.239</Lon></Place>
  <Building>
   <Area>12.429</Area>
   <Space id="r001">
    <Name>Olive pond</Name><Area>2.579</Area><Volume>29.5</Volume>
    <Shell>
     <Loop>
      <Point><Coordinate>21.918</Coordinate><Coordinate>74.035</Coordinate><Coordinate>10.465</Coordinate></Point>
      <Point><Coordinate>9.324</Coordinate><Coordinate>88.641</Coordinate><Coordinate>57.754</Coordinate></Point>
      <Point><Coordinate>24.186</Coordinate><Coordinate>81.113</Coordinate><Coordinate>83.496</Coordinate></Point>
      <Point><Coordinate>20.611</Coordinate><Coordinate>67.969</Coordinate><Coordinate>65.553</Coordinate></Point>
     </Loop>
     <Loop>
      <Point><Coordinate>1.647</Coordinate><Coordinate>71.655</Coordinate><Coordinate>73.587</Coordinate></Point>
      <Point><Coordinate>81.361</Coordinate><Coordinate>65.194</Coordinate><Coordinate>71.967</Coordinate></Point>
      <Point><Coordinate>69.800</Coordinate><Coordinate>34.851</Coordinate><Coordinate>66.817</Coordinate></Point>
      <Point><Coordinate>64.466</Coordinate><Coordinate>6.283</Coordinate><Coordinate>79.293</Coordinate></Point>
     </Loop>
     <Loop>
      <Point><Coordinate>54.901</Coordinate><Coordinate>68.254</Coordinate><Coordinate>82.363</Coordinate></Point>
      <Point><Coordinate>50.657</Coordinate><Coordinate>63.510</Coordinate><Coordinate>39.578</Coordinate></Point>
      <Point><Coordinate>73.643</Coordinate><Coordinate>72.998</Coordinate><Coordinate>78.738</Coordinate></Point>
      <Point><Coordinate>61.189</Coordinate><Coordinate>56.209</Coordinate><Coordinate>30.311</Coordinate></Point>
     </Loop>
    </Shell>
   </Space>
   <Space id="r002">
    <Name>Alder umber</Name><Area>16.818</Area><Volume>39.7</Volume>
    <Shell>
     <Loop>
      <Point><Coordinate>70.164</Coordinate><Coordinate>67.962</Coordinate><Coordinate>49.516</Coordinate></Point>
      <Point><Coordinate>28.705</Coordinate><Coordinate>21.361</Coordinate><Coordinate>4.994</Coordinate></Point>
      <Point><Coordinate>50.116</Coordinate><Coordinate>21.694</Coordinate><Coordinate>47.143</Coordinate></Point>
      <Point><Coordinate>70.010</Coordinate><Coordinate>24.276</Coordinate><Coordinate>55.732</Coordinate></Point>
     </Loop>
     <Loop>
      <Point><Coordinate>3.329</Coordinate><Coordinate>81.898</Coordinate><Coordinate>79.059</Coordinate></Point>
      <Point><Coordinate>16.542</Coordinate><Coordinate>43.616</Coordinate><Coordinate>52.049</Coordinate></Point>
      <Point><Coordinate>59.237</Coordinate><Coordinate>79.840</Coordinate><Coordinate>59.927</Coordinate></Point>
      <Point><Coordinate>82.786</Coordinate><Coordinate>32.741</Coordinate><Coordinate>7.408</Coordinate></Point>
     </Loop>
     <Loop>
      <Point><Coordinate>47.115</Coordinate><Coordinate>34.598</Coordinate><Coordinate>66.271</Coordinate></Point>
      <Point><Coordinate>13.598</Coordinate><Coordinate>57.596</Coordinate><Coordinate>87.286</Coordinate></Point>
      <Point><Coordinate>19.829</Coordinate><Coordinate>89.062</Coordinate><Coordinate>47.624</Coordinate></Point>
      <Point><Coordinate>61.353</Coordinate><Coordinate>30.715</Coordinate><Coordinate>37.506</Coordinate></Point>
     </Loop>
    </Shell>
   </Space>
   <Space id="r003">
    <Name>Timber gorse</Name><Area>44.472</Area><Volume>68.1</Volume>
    <Shell>
     <Loop>
      <Point><Coordinate>6.137</Coordinate><Coordinate>0.111</Coordinate><Coordinate>50.635</Coordinate></Point>
      <Point><Coordinate>67.835</Coordinate><Coordinate>5.306</Coordinate><Coordinate>72.281</Coordinate></Point>
      <Point><Coordinate>69.982</Coordinate><Coordinate>89.779</Coordinate><Coordinate>64.940</Coordinate></Point>
      <Point><Coordinate>87.446</Coordinate><Coordinate>87.067</Coordinate><Coordinate>27.624</Coordinate></Point>
     </Loop>
     <Loop>
      <Point><Coordinate>33.263</Coordinate><Coordinate>33.968</Coordinate><Coordinate>76.554</Coordinate></Point>
      <Point><Coordinate>57.421</Coordinate><Coordinate>77.229</Coordinate><Coordinate>37.244</Coordinate></Point>
      <Point><Coordinate>24.172</Coordinate><Coordinate>83.257</Coordinate><Coordinate>17.343</Coordinate></Point>
      <Point><Coordinate>13.192</Coordinate><Coordinate>83.939</Coordinate><Coordinate>34.328</Coordinate></Point>
     </Loop>
     <Loop>
      <Point><Coordinate>20.722</Coordinate><Coordinate>21.548</Coordinate><Coordinate>69.412</Coordinate></Point>
      <Point><Coordinate>75.564</Coordinate><Coordinate>23.758</Coordinate><Coordinate>5.089</Coordinate></Point>
      <Point><Coordinate>51.897</Coordinate><Coordinate>58.081</Coordinate><Coordinate>61.441</Coordinate></Point>
      <Point><Coordinate>16.465</Coordinate><Coordinate>83.598</Coordinate><Coordinate>36.146</Coordinate></Point>
     </Loop>
    </Shell>
   </Space>
   <Space id="r004">
    <Name>Hazel amber</Name><Area>31.370</Area><Volume>59.6</Volume>
    <Shell>
     <Loop>
      <Point><Coordinate>35.815</Coordinate><Coordinate>12.195</Coordinate><Coordinate>82.484</Coordinate></Point>
      <Point><Coordinate>55.051</Coordinate><Coordinate>44.695</Coordinate><Coordinate>64.880</Coordinate></Point>
      <Point><Coordinate>65.201</Coordinate><Coordinate>79.234</Coordinate><Coordinate>20.774</Coordinate></Point>
      <Point><Coordinate>65.601</Coordinate><Coordinate>23.183</Coordinate><Coordinate>75.601</Coordinate></Point>
     </Loop>
     <Loop>
      <Point><Coordinate>47.911</Coordinate><Coordinate>52.918</Coordinate><Coordinate>41.437</Coordinate></Point>
      <Point><Coordinate>76.746</Coordinate><Coordinate>56.133</Coordinate><Coordinate>36.702</Coordinate></Point>
      <Point><Coordinate>41.934</Coordinate><Coordinate>25.918</Coordinate><Coordinate>0.379</Coordinate></Point>
      <Point><Coordinate>83.442</Coordinate><Coordinate>21.895</Coordinate><Coordinate>69.011</Coordinate></Point>
     </Loop>
     <Loop>
      <Point><Coordinate>24.349</Coordinate><Coordinate>54.743</Coordinate><Coordinate>77.220</Coordinate></Point>
      <Point><Coordinate>61.568</Coordinate><Coordinate>10.687</Coordinate><Coordinate>36.247</Coordinate></Point>
      <Point><Coordinate>14.888</Coordinate><Coordinate>51.999</Coordinate><Coordinate>17.824</Coordinate></Point>
      <Point><Coordinate>36.565</Coordinate><Coordinate>24.646</Coordinate><Coordinate>28.074</Coordinate></Point>
     </Loop>
    </Shell>
   </Space>
  </Building>
  <Surface id="JE-75170" type="juniper">
   <Name>Wharf juniper</Name><Adjacent spaceRef="r003"/>
   <Shape><Azimuth>1.3</Azimuth><Tilt>78.860</Tilt><Width>32.8</Width><Height>14.7</Height></Shape>
   <Loop>
    <Point><Coordinate>44.1</Coordinate><Coordinate>72.9</Coordinate><Coordinate>62.3</Coordinate></Point>
    <Point><Coordinate>69.8</Coordinate><Coordinate>12.5</Coordinate><Coordinate>14.1</Coordinate></Point>
    <Point><Coordinate>17.2</Coordinate><Coordinate>53.4</Coordinate><Coordinate>4.3</Coordinate></Point>
    <Point><Coordinate>43.0</Coordinate><Coordinate>2.4</Coordinate><Coordinate>8.1</Coordinate></Point>
   </Loop>
  </Surface>
  <Surface id="JE-75177" type="kelp">
   <Name>Heath kiln</Name><Adjacent spaceRef="r003"/>
   <Shape><Azimuth>47.8</Azimuth><Tilt>67.148</Tilt><Width>76.6</Width><Height>80.8</Height></Shape>
   <Loop>
    <Point><Coordinate>17.2</Coordinate><Coordinate>34.7</Coordinate><Coordinate>17.3</Coordinate></Point>
    <Point><Coordinate>3.0</Coordinate><Coordinate>27.9</Coordinate><Coordinate>42.0</Coordinate></Point>
    <Point><Coordinate>16.6</Coordinate><Coordinate>52.6</Coordinate><Coordinate>23.7</Coordinate></Point>
    <Point><Coordinate>56.4</Coordinate><Coordinate>74.1</Coordinate><Coordinate>27.4</Coordinate></Point>
   </Loop>
  </Surface>
  <Surface id="JE-75184" type="juniper">
   <Name>Pond willow</Name><Adjacent spaceRef="r002"/>
   <Shape><Azimuth>23.0</Azimuth><Tilt>70.825</Tilt><Width>41.0</Width><Height>72.3</Height></Shape>
   <Loop>
    <Point><Coordinate>65.3</Coordinate><Coordinate>46.8</Coordinate><Coordinate>19.5</Coordinate></Point>
    <Point><Coordinate>51.3</Coordinate><Coordinate>61.3</Coordinate><Coordinate>25.1</Coordinate></Point>
    <Point><Coordinate>88.6</Coordinate><Coordinate>83.9</Coordinate><Coordinate>20.8</Coordinate></Point>
    <Point><Coordinate>79.3</Coordinate><Coordinate>63.6</Coordinate><Coordinate>23.5</Coordinate></Point>
   </Loop>
  </Surface>
  <Surface id="JE-75191" type="juniper">
   <Name>Damson damson</Name><Adjacent spaceRef="r002"/>
   <Shape><Azimuth>69.5</Azimuth><Tilt>64.182</Tilt><Width>53.6</Width><Height>23.7</Height></Shape>
   <Loop>
    <Point><Coordinate>71.7</Coordinate><Coordinate>26.4</Coordinate><Coordinate>12.9</Coordinate></Point>
    <Point><Coordinate>19.2</Coordinate><Coordinate>83.0</Coordinate><Coordinate>3.8</Coordinate></Point>
    <Point><Coordinate>78.5</Coordinate><Coordinate>90.0</Coordinate><Coordinate>77.6</Coordinate></Point>
    <Point><Coordinate>9.5</Coordinate><Coordinate>58.2</Coordinate><Coordinate>80.3</Coordinate></Point>
   </Loop>
  </Surface>
  <Surface id="JE-75198" type="kelp">
   <Name>Yarrow ledge</Name><Adjacent spaceRef="r002"/>
   <Shape><Azimuth>10.5</Azimuth><Tilt>43.567</Tilt><Width>84.2</Width><Height>1.5</Height></Shape>
   <Loop>
    <Point><Coordinate>12.2</Coordinate><Coordinate>82.5</Coordinate><Coordinate>23.3</Coordinate></Point>
    <Point><Coordinate>28.0</Coordinate><Coordinate>0.7</Coordinate><Coordinate>49.9</Coordinate></Point>
    <Point><Coordinate>38.2</Coordinate><Coordinate>67.6</Coordinate><Coordinate>45.3</Coordinate></Point>
    <Point><Coordinate>43.6</Coordinate><Coordinate>17.4</Coordinate><Coordinate>11.8</Coordinate></Point>
   </Loop>
  </Surface>
  <Surface id="JE-75205" type="juniper">
   <Name>Orchard inlet</Name><Adjacent spaceRef="r001"/>
   <Shape><Azimuth>20.1</Azimuth><Tilt>29.791</Tilt><Width>0.4</Width><Height>29.5</Height></Shape>
   <Loop>
    <Point><Coordinate>21.5</Coordinate><Coordinate>17.4</Coordinate><Coordinate>63.7</Coordinate></Point>
    <Point><Coordinate>23.3</Coordinate><Coordinate>17.6</Coordinate><Coordinate>8.9</Coordinate></Point>
    <Point><Coordinate>56.5</Coordinate><Coordinate>35.5</Coordinate><Coordinate>53.2</Coordinate></Point>
    <Point><Coordinate>64.9</Coordinate><Coordinate>73.4</Coordinate><Coordinate>73.6</Coordinate></Point>
   </Loop>
  </Surface>
  <Surface id="JE-75212" type="kelp">
   <Name>Umber birch</Name><Adjacent spaceRef="r002"/>
   <Shape><Azimuth>58.4</Azimuth><Tilt>70.701</Tilt><Width>43.1</Width><Height>24.0</Height></Shape>
   <Loop>
    <Point><Coordinate>43.4</Coordinate><Coordinate>83.6</Coordinate><Coordinate>9.5</Coordinate></Point>
    <Point><Coordinate>56.2</Coordinate><Coordinate>3.9</Coordinate><Coordinate>18.3</Coordinate></Point>
    <Point><Coordinate>34.7</Coordinate><Coordinate>12.0</Coordinate><Coordinate>24.9</Coordinate></Point>
    <Point><Coordinate>81.7</Coordinate><Coordinate>67.1</Coordinate><Coordinate>28.1</Coordinate></Point>
   </Loop>
  </Surface>
  <Surface id="JE-75219" type="juniper">
   <Name>Vetch orchard</Name><Adjacent spaceRef="r001"/>
   <Shape><Azimuth>76.0</Azimuth><Tilt>55.523</Tilt><Width>24.7</Width><Height>24.7</Height></Shape>
   <Loop>
    <Point><Coordinate>64.4</Coordinate><Coordinate>44.1</Coordinate><Coordinate>54.1</Coordinate></Point>
    <Point><Coordinate>88.7</Coordinate><Coordinate>65.7</Coordinate><Coordinate>84.4</Coordinate></Point>
    <Point><Coordinate>69.0</Coordinate><Coordinate>51.4</Coordinate><Coordinate>22.5</Coordinate></Point>
    <Point><Coordinate>70.1</Coordinate><Coordinate>52.3</Coordinate><Coordinate>82.0</Coordinate></Point>
   </Loop>
  </Surface>
 </Campus>
</Model>
