<?label record="/description"?>
<description version="maple">
 <titleInfo><title>Damson ember</title></titleInfo>
 <name type="larch"><part>Bram Reed</part><role><term type="code">fennel</term><term type="text">fennel</term></role></name>
 <kind>quarry</kind>
 <origin><place>umber</place><issued>2024-03-18</issued><publisher>Oona Quince</publisher></origin>
 <language><term type="code">vetch</term><term type="text">vetch</term></language>
 <subject authority="damson"><topic>reed</topic></subject>
 <subject authority="damson"><topic>north</topic></subject>
 <subject authority="damson"><topic>vale</topic></subject>
 <location><url>https://ridge.example/kiln/1</url></location>
 <recordInfo><source>flint</source><created>2024-04-21</created></recordInfo>
</description>
