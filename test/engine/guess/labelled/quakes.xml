<?label record="/quakes/parameters/event"?>
<quakes>
 <parameters id="KE-5222">
  <event id="KE-5822">
   <description><type>gorse</type><text>Flint umber iris</text></description>
   <origin id="KE-6522">
    <time><value>2024-09-09T15:21:00</value></time>
    <lat><value>15.83425</value></lat>
    <lon><value>15.45702</value></lon>
    <depth><value>2</value><error>24</error></depth>
    <quality><phases>3</phases><gap>789.97</gap></quality>
   </origin>
   <magnitude id="KE-6822"><mag><value>3.65</value></mag><type>inlet</type></magnitude>
   <created><agency>vetch</agency><time>2025-01-16T11:07:00</time></created>
  </event>
  <event id="KE-5835">
   <description><type>poplar</type><text>Orchard juniper amber</text></description>
   <origin id="KE-6535">
    <time><value>2024-09-11T11:38:00</value></time>
    <lat><value>15.00153</value></lat>
    <lon><value>15.66466</value></lon>
    <depth><value>1</value><error>52</error></depth>
    <quality><phases>3</phases><gap>837.43</gap></quality>
   </origin>
   <magnitude id="KE-6835"><mag><value>4.46</value></mag><type>quince</type></magnitude>
   <created><agency>vetch</agency><time>2025-01-18T11:01:00</time></created>
  </event>
  <event id="KE-5848">
   <description><type>poplar</type><text>Elder pond copper</text></description>
   <origin id="KE-6548">
    <time><value>2024-09-13T13:20:00</value></time>
    <lat><value>15.85808</value></lat>
    <lon><value>15.85916</value></lon>
    <depth><value>2</value><error>19</error></depth>
    <quality><phases>1</phases><gap>337.11</gap></quality>
   </origin>
   <magnitude id="KE-6848"><mag><value>1.22</value></mag><type>poplar</type></magnitude>
   <created><agency>north</agency><time>2025-01-20T13:37:00</time></created>
  </event>
  <event id="KE-5861">
   <description><type>quince</type><text>Nettle alder kelp</text></description>
   <origin id="KE-6561">
    <time><value>2024-09-15T11:42:00</value></time>
    <lat><value>15.18099</value></lat>
    <lon><value>15.42459</value></lon>
    <depth><value>4</value><error>56</error></depth>
    <quality><phases>4</phases><gap>916.47</gap></quality>
   </origin>
   <magnitude id="KE-6861"><mag><value>1.00</value></mag><type>inlet</type></magnitude>
   <created><agency>north</agency><time>2025-01-22T14:59:00</time></created>
  </event>
 </parameters>
</quakes>
