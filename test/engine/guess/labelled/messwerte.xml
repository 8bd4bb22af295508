<?label record="/Messung/Kanal/Wert"?>
<Messung>
 <Geraet><Typ>copper</Typ><Seriennummer>RI-7504</Seriennummer><Standort>Birchford</Standort></Geraet>
 <Kanal Name="Ledge poplar damson" Einheit="kelp">
  <Wert Zeit="2024-04-19T17:13:00">492.54</Wert>
  <Wert Zeit="2024-04-21T08:10:00">92.63</Wert>
  <Wert Zeit="2024-04-23T13:30:00">676.67</Wert>
  <Wert Zeit="2024-04-25T17:05:00">580.37</Wert>
  <Wert Zeit="2024-04-27T12:40:00">797.83</Wert>
  <Wert Zeit="2024-04-29T09:00:00">883.47</Wert>
  <Wert Zeit="2024-05-01T08:35:00">664.24</Wert>
  <Wert Zeit="2024-05-03T17:10:00">624.48</Wert>
  <Wert Zeit="2024-05-05T10:02:00">37.14</Wert>
  <Wert Zeit="2024-05-07T12:14:00">738.29</Wert>
  <Wert Zeit="2024-05-09T11:10:00">899.80</Wert>
  <Wert Zeit="2024-05-11T12:59:00">276.68</Wert>
  <Wert Zeit="2024-05-13T17:39:00">996.10</Wert>
  <Wert Zeit="2024-05-15T14:37:00">320.44</Wert>
  <Wert Zeit="2024-05-17T12:33:00">853.50</Wert>
 </Kanal>
 <Kanal Name="Copper quarry" Einheit="larch">
  <Wert Zeit="2024-05-19T16:03:00">928.75</Wert>
  <Wert Zeit="2024-05-21T14:41:00">517.43</Wert>
  <Wert Zeit="2024-05-23T16:31:00">191.29</Wert>
  <Wert Zeit="2024-05-25T15:15:00">761.58</Wert>
  <Wert Zeit="2024-05-27T17:21:00">831.81</Wert>
  <Wert Zeit="2024-05-29T16:07:00">170.74</Wert>
  <Wert Zeit="2024-05-31T11:47:00">817.05</Wert>
  <Wert Zeit="2024-06-02T15:57:00">198.00</Wert>
  <Wert Zeit="2024-06-04T15:15:00">662.26</Wert>
  <Wert Zeit="2024-06-06T16:04:00">700.55</Wert>
  <Wert Zeit="2024-06-08T14:20:00">166.78</Wert>
  <Wert Zeit="2024-06-10T15:14:00">734.52</Wert>
  <Wert Zeit="2024-06-12T10:20:00">380.10</Wert>
  <Wert Zeit="2024-06-14T17:09:00">3.52</Wert>
  <Wert Zeit="2024-06-16T17:14:00">547.88</Wert>
 </Kanal>
</Messung>
