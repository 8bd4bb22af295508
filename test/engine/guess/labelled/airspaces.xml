<?label record="/Aero/Spaces/Space"?>
<Aero version="1">
 <Spaces>
  <Space Category="vale">
   <Id>KE-84210</Id><Country>timber</Country><Name>Quince grove</Name>
   <Top Ref="31040"><Alt Unit="orchard">168</Alt></Top>
   <Bottom Ref="HA-39870"><Alt Unit="orchard">246</Alt></Bottom>
   <Border>
    <Vertex><Lat>14.721</Lat><Lon>35.5</Lon></Vertex><Vertex><Lat>13.454</Lat><Lon>37.3</Lon></Vertex>
    <Vertex><Lat>89.247</Lat><Lon>4.9</Lon></Vertex><Vertex><Lat>50.827</Lat><Lon>56.1</Lon></Vertex>
    <Vertex><Lat>78.043</Lat><Lon>54.4</Lon></Vertex><Vertex><Lat>6.801</Lat><Lon>15.6</Lon></Vertex>
    <Vertex><Lat>20.188</Lat><Lon>52.7</Lon></Vertex><Vertex><Lat>43.337</Lat><Lon>24.5</Lon></Vertex>
    <Vertex><Lat>43.748</Lat><Lon>14.9</Lon></Vertex><Vertex><Lat>1.546</Lat><Lon>46.9</Lon></Vertex>
    <Vertex><Lat>24.845</Lat><Lon>29.4</Lon></Vertex><Vertex><Lat>48.672</Lat><Lon>34.0</Lon></Vertex>
    <Vertex><Lat>28.841</Lat><Lon>67.5</Lon></Vertex><Vertex><Lat>80.500</Lat><Lon>9.4</Lon></Vertex>
    <Vertex><Lat>18.990</Lat><Lon>3.8</Lon></Vertex><Vertex><Lat>49.332</Lat><Lon>37.7</Lon></Vertex>
   </Border>
  </Space>
  <Space Category="vale">
   <Id>KE-84217</Id><Country>timber</Country><Name>Cedar yarrow</Name>
   <Top Ref="31047"><Alt Unit="orchard">147</Alt></Top>
   <Bottom Ref="HA-39877"><Alt Unit="pond">220</Alt></Bottom>
   <Border>
    <Vertex><Lat>8.827</Lat><Lon>13.4</Lon></Vertex><Vertex><Lat>34.330</Lat><Lon>46.0</Lon></Vertex>
    <Vertex><Lat>19.502</Lat><Lon>67.4</Lon></Vertex><Vertex><Lat>75.541</Lat><Lon>8.2</Lon></Vertex>
    <Vertex><Lat>13.973</Lat><Lon>83.7</Lon></Vertex><Vertex><Lat>48.398</Lat><Lon>83.3</Lon></Vertex>
    <Vertex><Lat>20.800</Lat><Lon>85.4</Lon></Vertex><Vertex><Lat>38.529</Lat><Lon>75.6</Lon></Vertex>
    <Vertex><Lat>61.209</Lat><Lon>77.1</Lon></Vertex><Vertex><Lat>23.751</Lat><Lon>46.8</Lon></Vertex>
    <Vertex><Lat>85.666</Lat><Lon>80.8</Lon></Vertex><Vertex><Lat>29.512</Lat><Lon>82.2</Lon></Vertex>
    <Vertex><Lat>49.339</Lat><Lon>76.9</Lon></Vertex><Vertex><Lat>18.040</Lat><Lon>20.8</Lon></Vertex>
    <Vertex><Lat>51.136</Lat><Lon>49.4</Lon></Vertex><Vertex><Lat>83.074</Lat><Lon>63.6</Lon></Vertex>
   </Border>
  </Space>
  <Space Category="vale">
   <Id>KE-84224</Id><Country>thyme</Country><Name>Slate wharf</Name>
   <Top Ref="31054"><Alt Unit="orchard">15</Alt></Top>
   <Bottom Ref="HA-39884"><Alt Unit="orchard">362</Alt></Bottom>
   <Border>
    <Vertex><Lat>72.051</Lat><Lon>61.2</Lon></Vertex><Vertex><Lat>58.401</Lat><Lon>52.6</Lon></Vertex>
    <Vertex><Lat>51.090</Lat><Lon>73.5</Lon></Vertex><Vertex><Lat>47.937</Lat><Lon>11.6</Lon></Vertex>
    <Vertex><Lat>67.784</Lat><Lon>73.2</Lon></Vertex><Vertex><Lat>6.666</Lat><Lon>83.2</Lon></Vertex>
    <Vertex><Lat>49.082</Lat><Lon>67.6</Lon></Vertex><Vertex><Lat>24.205</Lat><Lon>63.2</Lon></Vertex>
    <Vertex><Lat>51.643</Lat><Lon>67.8</Lon></Vertex><Vertex><Lat>89.115</Lat><Lon>24.4</Lon></Vertex>
    <Vertex><Lat>73.694</Lat><Lon>0.8</Lon></Vertex><Vertex><Lat>10.415</Lat><Lon>39.1</Lon></Vertex>
    <Vertex><Lat>56.957</Lat><Lon>85.7</Lon></Vertex><Vertex><Lat>57.340</Lat><Lon>9.6</Lon></Vertex>
    <Vertex><Lat>17.726</Lat><Lon>47.1</Lon></Vertex><Vertex><Lat>65.919</Lat><Lon>23.5</Lon></Vertex>
   </Border>
  </Space>
  <Space Category="upland">
   <Id>KE-84231</Id><Country>thyme</Country><Name>Hazel alder</Name>
   <Top Ref="31061"><Alt Unit="olive">339</Alt></Top><Bottom Ref="HA-39891"><Alt Unit="pond">169</Alt></Bottom>
   <Border>
    <Vertex><Lat>72.944</Lat><Lon>32.3</Lon></Vertex><Vertex><Lat>36.651</Lat><Lon>33.9</Lon></Vertex>
    <Vertex><Lat>25.631</Lat><Lon>62.4</Lon></Vertex><Vertex><Lat>76.069</Lat><Lon>86.6</Lon></Vertex>
    <Vertex><Lat>49.621</Lat><Lon>0.9</Lon></Vertex><Vertex><Lat>22.725</Lat><Lon>32.9</Lon></Vertex>
    <Vertex><Lat>35.942</Lat><Lon>18.8</Lon></Vertex><Vertex><Lat>47.024</Lat><Lon>70.2</Lon></Vertex>
    <Vertex><Lat>83.225</Lat><Lon>56.7</Lon></Vertex><Vertex><Lat>68.807</Lat><Lon>84.1</Lon></Vertex>
    <Vertex><Lat>11.743</Lat><Lon>38.0</Lon></Vertex><Vertex><Lat>0.224</Lat><Lon>77.8</Lon></Vertex>
    <Vertex><Lat>43.996</Lat><Lon>16.5</Lon></Vertex><Vertex><Lat>82.858</Lat><Lon>19.6</Lon></Vertex>
    <Vertex><Lat>62.694</Lat><Lon>60.7</Lon></Vertex><Vertex><Lat>14.469</Lat><Lon>83.7</Lon></Vertex>
   </Border>
  </Space>
 </Spaces>
</Aero>
