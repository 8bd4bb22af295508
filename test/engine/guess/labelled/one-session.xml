<?label record="/session"?>
<session id="HE-4954" version="orchard">
 <title>Amber wharf</title><opened>2024-02-18T08:05:00</opened><owner>Joss Maple</owner><shared>false</shared><grade>umber</grade><cycle>false</cycle>
 <access>birch</access><phase>31</phase>
 <tools><tool><name>Gorse flint upland</name><version>orchard</version></tool></tools>
 <notes><note><text>Iris copper umber maple cedar heath maple gorse slate sorrel poplar elder.</text><by>Gita Cedar</by></note></notes>
</session>
