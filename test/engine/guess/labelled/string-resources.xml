<?label record="/root/data"?>
<root>
 <resheader name="mime"><value>Nettle kiln vale</value></resheader>
 <resheader name="version"><value>Ember iris</value></resheader>
 <resheader name="reader"><value>Brook iris</value></resheader>
 <resheader name="writer"><value>Kiln umber</value></resheader>
 <data name="JE-9675" space="upland"><value>Quarry timber</value></data>
 <data name="JE-9688" space="upland"><value>Nettle amber</value><comment>Maple larch dune</comment></data>
 <data name="JE-9701" space="upland"><value>Maple dune</value></data>
 <data name="JE-9714" space="upland"><value>Iris flint</value></data>
 <data name="JE-9727" space="upland"><value>Timber flint thyme</value></data>
 <data name="JE-9740" space="upland"><value>Flint umber</value><comment>Nettle ridge</comment></data>
 <data name="JE-9753" space="upland"><value>Vetch vale</value></data>
 <data name="JE-9766" space="upland"><value>Jetty vetch inlet</value></data>
 <data name="JE-9779" space="upland"><value>Umber jetty</value></data>
</root>
