<?label record="/clinic/visit"?>
<clinic>
 <visit><patient>Ridge upland</patient><date>2025-02-01</date><doctorRef>r003</doctorRef><fee>206.61</fee></visit>
 <visit><patient>Larch olive</patient><date>2025-02-02</date><doctorRef>r001</doctorRef><fee>465.83</fee></visit>
 <visit><patient>Meadow copper</patient><date>2025-02-03</date><doctorRef>r001</doctorRef><fee>630.77</fee></visit>
 <visit><patient>Ember juniper</patient><date>2025-02-04</date><doctorRef>r003</doctorRef><fee>595.16</fee></visit>
 <visit><patient>Cedar ridge</patient><date>2025-02-05</date><doctorRef>r001</doctorRef><fee>617.42</fee></visit>
 <visit><patient>Alder juniper</patient><date>2025-02-06</date><doctorRef>r001</doctorRef><fee>285.23</fee></visit>
 <visit><patient>Pond cedar</patient><date>2025-02-07</date><doctorRef>r002</doctorRef><fee>191.30</fee></visit>
 <visit><patient>Grove reed</patient><date>2025-02-08</date><doctorRef>r002</doctorRef><fee>350.87</fee></visit>
 <doctor id="r001"><name>Maple hazel</name><field>hazel</field></doctor>
 <doctor id="r002"><name>Cedar ridge</name><field>heath</field></doctor>
 <doctor id="r003"><name>Birch thyme</name><field>inlet</field></doctor>
</clinic>
