<?label record="/Database/Courses/Course/Track/Trackpoint"?>
<Database>
 <Courses>
  <Course>
   <Name>Maple kiln</Name>
   <Lap><Seconds>8.86</Seconds><Metres>547.76</Metres><Begin><Lat>55.22274</Lat><Lon>40.37491</Lon></Begin><End><Lat>55.50221</Lat><Lon>40.76010</Lon></End></Lap>
   <Track>
    <Trackpoint><Time>2024-06-01T14:41:00</Time><Position><Lat>55.25955</Lat><Lon>40.24836</Lon></Position><Altitude>404.07</Altitude><Distance>68.30</Distance></Trackpoint>
    <Trackpoint><Time>2024-06-03T14:09:00</Time><Position><Lat>55.01268</Lat><Lon>40.84676</Lon></Position><Altitude>422.81</Altitude><Distance>2.09</Distance></Trackpoint>
    <Trackpoint><Time>2024-06-05T17:29:00</Time><Position><Lat>55.24952</Lat><Lon>40.44547</Lon></Position><Altitude>863.76</Altitude><Distance>28.08</Distance></Trackpoint>
    <Trackpoint><Time>2024-06-07T16:58:00</Time><Position><Lat>55.05474</Lat><Lon>40.75233</Lon></Position><Altitude>681.26</Altitude><Distance>82.82</Distance></Trackpoint>
    <Trackpoint><Time>2024-06-09T15:37:00</Time><Position><Lat>55.14436</Lat><Lon>40.75205</Lon></Position><Altitude>976.21</Altitude><Distance>80.65</Distance></Trackpoint>
    <Trackpoint><Time>2024-06-11T13:00:00</Time><Position><Lat>55.63156</Lat><Lon>40.40007</Lon></Position><Altitude>440.62</Altitude><Distance>19.27</Distance></Trackpoint>
    <Trackpoint><Time>2024-06-13T14:01:00</Time><Position><Lat>55.14187</Lat><Lon>40.58408</Lon></Position><Altitude>746.53</Altitude><Distance>80.30</Distance></Trackpoint>
    <Trackpoint><Time>2024-06-15T15:08:00</Time><Position><Lat>55.37428</Lat><Lon>40.53995</Lon></Position><Altitude>597.27</Altitude><Distance>75.05</Distance></Trackpoint>
    <Trackpoint><Time>2024-06-17T10:10:00</Time><Position><Lat>55.31013</Lat><Lon>40.82231</Lon></Position><Altitude>849.95</Altitude><Distance>73.35</Distance></Trackpoint>
    <Trackpoint><Time>2024-06-19T12:03:00</Time><Position><Lat>55.28664</Lat><Lon>40.51023</Lon></Position><Altitude>85.49</Altitude><Distance>2.68</Distance></Trackpoint>
    <Trackpoint><Time>2024-06-21T17:07:00</Time><Position><Lat>55.24775</Lat><Lon>40.80673</Lon></Position><Altitude>564.86</Altitude><Distance>52.90</Distance></Trackpoint>
    <Trackpoint><Time>2024-06-23T13:15:00</Time><Position><Lat>55.38437</Lat><Lon>40.57925</Lon></Position><Altitude>910.53</Altitude><Distance>74.97</Distance></Trackpoint>
    <Trackpoint><Time>2024-06-25T15:27:00</Time><Position><Lat>55.46282</Lat><Lon>40.81125</Lon></Position><Altitude>333.51</Altitude><Distance>5.33</Distance></Trackpoint>
    <Trackpoint><Time>2024-06-27T16:22:00</Time><Position><Lat>55.21875</Lat><Lon>40.39854</Lon></Position><Altitude>815.34</Altitude><Distance>78.96</Distance></Trackpoint>
    <Trackpoint><Time>2024-06-29T09:46:00</Time><Position><Lat>55.01206</Lat><Lon>40.36184</Lon></Position><Altitude>10.38</Altitude><Distance>41.60</Distance></Trackpoint>
    <Trackpoint><Time>2024-07-01T15:05:00</Time><Position><Lat>55.88603</Lat><Lon>40.90941</Lon></Position><Altitude>336.16</Altitude><Distance>4.60</Distance></Trackpoint>
    <Trackpoint><Time>2024-07-03T15:42:00</Time><Position><Lat>55.44243</Lat><Lon>40.34385</Lon></Position><Altitude>93.61</Altitude><Distance>34.33</Distance></Trackpoint>
    <Trackpoint><Time>2024-07-05T14:52:00</Time><Position><Lat>55.64169</Lat><Lon>40.79810</Lon></Position><Altitude>662.98</Altitude><Distance>89.99</Distance></Trackpoint>
   </Track>
   <Cue><Name>Wharf quince</Name><Time>2024-06-01T15:44:00</Time><Position><Lat>55.86786</Lat><Lon>40.29987</Lon></Position><Kind>copper</Kind></Cue>
   <Cue><Name>Quince timber copper</Name><Time>2024-06-03T08:18:00</Time><Position><Lat>55.38403</Lat><Lon>40.84182</Lon></Position><Kind>inlet</Kind></Cue>
   <Cue><Name>Dune vetch</Name><Time>2024-06-05T13:50:00</Time><Position><Lat>55.70438</Lat><Lon>40.73576</Lon></Position><Kind>copper</Kind></Cue>
   <Cue><Name>Quarry ridge</Name><Time>2024-06-07T16:05:00</Time><Position><Lat>55.65429</Lat><Lon>40.23204</Lon></Position><Kind>copper</Kind></Cue>
  </Course>
 </Courses>
</Database>
