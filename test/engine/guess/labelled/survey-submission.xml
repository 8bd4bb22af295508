<?label record="/form" also="/form/member"?>
<form id="HA-58730" version="3">
 <start>2025-05-01</start><end>2025-07-01</end><deviceId>19840</deviceId><village>Jetty alder</village>
 <respondent>Amber amber</respondent><age>196</age><status>ridge</status><shared>false</shared>
 <remark>Inlet quarry umber inlet maple sorrel yarrow</remark><class>ember</class><format>larch</format>
 <area>Sorrel amber</area><updated>2025-06-01</updated><grade>grove</grade><locked>true</locked>
 <priority>0</priority><visible>true</visible><origin>Grove meadow</origin><source>hazel</source>
 <active>false</active><colour>ledge</colour><scope>pond</scope>
 <member><name>Damson juniper</name><age>370</age><relation>thyme</relation></member>
 <member><name>Umber iris</name><age>274</age><relation>sorrel</relation></member>
 <member><name>Timber jetty</name><age>109</age><relation>sorrel</relation></member>
 <meta><instanceGuid>e2fd2426-85db-7212-1c22-61cfaf0639ea</instanceGuid></meta>
</form>
