<?label record="/Sensor"?>
<Sensor version="north">
 <description>Reed nettle kiln</description><name>Inlet hazel poplar</name>
 <keywords><keyword>brook</keyword><keyword>larch</keyword><keyword>meadow</keyword></keywords>
 <identification>
  <identifier name="a"><Term definition="https://wharf.example/cedar/1"><value>VA-8085</value></Term></identifier>
  <identifier name="b"><Term definition="https://wharf.example/cedar/2"><value>VA-8098</value></Term></identifier>
  <identifier name="c"><Term definition="https://wharf.example/jetty/3"><value>VA-8111</value></Term></identifier>
 </identification>
 <contact role="owner">
  <Party>
   <organisation>Cleo Grove</organisation><phone>77897</phone>
   <address><street>Upland thyme</street><city>Meadowby</city><postcode>KE-9044</postcode><country>willow</country></address>
  </Party>
 </contact>
 <contact role="operator">
  <Party>
   <organisation>Ada Damson</organisation><phone>77914</phone>
   <address><street>Larch fennel</street><city>Yarrowton</city><postcode>KE-9057</postcode><country>meadow</country></address>
  </Party>
 </contact>
 <location><Point srs="nettle"><pos>Olive amber maple</pos></Point></location>
 <Batch>heath</Batch><Series>ember</Series><Purpose>amber</Purpose><Usage>false</Usage>
</Sensor>
