<?label record="/messages/sms"?>
<messages count="7">
 <sms protocol="2" address="453426" date="336866" type="7" body="Yarrow grove" read="false" priority="kiln" format="69" level="UP-8465" remark="false" variant="BR-3705" band="elder" locale="hazel" margin="false"/>
 <sms protocol="6" address="453443" date="336883" type="3" body="Vale dune" read="false" priority="poplar" format="89" level="UP-8478" remark="true" variant="BR-3718" band="elder" locale="hazel" margin="true"/>
 <sms protocol="2" address="453460" date="336900" type="1" body="Cedar elder" read="true" priority="kiln" format="27" level="UP-8491" remark="false" variant="BR-3731" band="nettle" locale="hazel" margin="true"/>
 <sms protocol="4" address="453477" date="336917" type="12" body="Amber inlet" read="false" priority="sorrel" format="51" level="UP-8504" remark="true" variant="BR-3744" band="nettle" locale="hazel" margin="false"/>
 <sms protocol="11" address="453494" date="336934" type="7" body="North inlet" read="false" priority="poplar" format="77" level="UP-8517" remark="false" variant="BR-3757" band="nettle" locale="hazel" margin="false"/>
 <sms protocol="2" address="453511" date="336951" type="8" body="Larch brook heath" read="true" priority="poplar" format="74" level="UP-8530" remark="false" variant="BR-3770" band="nettle" locale="hazel" margin="false"/>
 <sms protocol="2" address="453528" date="336968" type="9" body="Yarrow gorse" read="true" priority="kiln" format="54" level="UP-8543" remark="false" variant="BR-3783" band="thyme" locale="hazel" margin="true"/>
</messages>
