<?label record="/divelog/dives/dive/computer/sample"?>
<divelog program="grove">
 <settings><computer model="Heath hazel vetch" id="TH-8017"/></settings>
 <sites><site uuid="D107" name="Brook wharf" gps="Pond yarrow"/><site uuid="D114" name="Jetty gorse gorse" gps="Larch willow"/></sites>
 <dives>
  <dive number="570801" date="2024-04-07" duration="hazel" site="D107">
   <buddy>Mira Dune</buddy><notes>Quince umber thyme</notes>
   <cylinder size="219.20" start="2.28" end="41.64"/>
   <computer model="Nettle iris kiln">
    <depth max="59.25" mean="650.06"/>
    <event time="quince" name="alder"/>
    <event time="heath" name="larch"/>
    <sample time="1" depth="5.22"/>
    <sample time="2" depth="2.41" temp="567.89"/>
    <sample time="3" depth="9.83"/>
    <sample time="4" depth="2.62"/>
    <sample time="5" depth="7.50"/>
    <sample time="6" depth="7.06" temp="103.25"/>
    <sample time="7" depth="2.82"/>
    <sample time="8" depth="1.81"/>
    <sample time="9" depth="2.58" temp="726.26"/>
    <sample time="10" depth="9.95"/>
    <sample time="11" depth="5.09" temp="74.63"/>
    <sample time="12" depth="4.71"/>
    <sample time="13" depth="6.71" temp="670.36"/>
    <sample time="14" depth="4.91" temp="675.33"/>
    <sample time="15" depth="7.91"/>
    <sample time="16" depth="9.72" temp="801.10"/>
    <sample time="17" depth="6.46" temp="814.29"/>
    <sample time="18" depth="0.62" temp="77.55"/>
    <sample time="19" depth="9.29"/>
    <sample time="20" depth="4.98" temp="696.38"/>
    <sample time="21" depth="9.76"/>
    <sample time="22" depth="5.27"/>
   </computer>
  </dive>
  <dive number="570818" date="2024-04-09" duration="orchard" site="D114">
   <buddy>Gita Gorse</buddy><notes>Elder heath nettle</notes>
   <cylinder size="738.48" start="1.18" end="20.81"/>
   <computer model="Meadow elder">
    <depth max="61.44" mean="207.91"/>
    <event time="brook" name="alder"/>
    <event time="slate" name="umber"/>
    <sample time="1" depth="3.65" temp="416.03"/>
    <sample time="2" depth="5.14"/>
    <sample time="3" depth="1.11" temp="394.05"/>
    <sample time="4" depth="3.42" temp="530.61"/>
    <sample time="5" depth="0.01"/>
    <sample time="6" depth="5.04"/>
    <sample time="7" depth="1.38" temp="72.25"/>
    <sample time="8" depth="8.38"/>
    <sample time="9" depth="8.76" temp="151.22"/>
    <sample time="10" depth="3.40" temp="466.14"/>
    <sample time="11" depth="7.16"/>
    <sample time="12" depth="7.16"/>
    <sample time="13" depth="4.58"/>
    <sample time="14" depth="0.21" temp="226.67"/>
    <sample time="15" depth="2.66" temp="543.34"/>
    <sample time="16" depth="1.16" temp="351.53"/>
    <sample time="17" depth="1.02"/>
    <sample time="18" depth="5.06"/>
    <sample time="19" depth="4.57" temp="680.72"/>
    <sample time="20" depth="3.69" temp="471.66"/>
    <sample time="21" depth="7.93" temp="821.26"/>
    <sample time="22" depth="2.49"/>
   </computer>
  </dive>
 </dives>
</divelog>
