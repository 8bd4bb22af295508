<?label record="/calls/call"?>
<calls count="57">
 <call number="609980" duration="39" date="338209" type="3" contact="Hugo North"/>
 <call number="609997" duration="52" date="338226" type="1" contact="Finn Ridge"/>
 <call number="610014" duration="62" date="338243" type="2" contact="Ines Ember"/>
 <call number="610031" duration="25" date="338260" type="3" contact="Dov North"/>
 <call number="610048" duration="26" date="338277" type="1" contact="Hugo Wharf"/>
 <call number="610065" duration="59" date="338294" type="1" contact="Gita Fennel"/>
 <call number="610082" duration="89" date="338311" type="3" contact="Ines Orchard"/>
 <call number="610099" duration="55" date="338328" type="2" contact="Gita Juniper"/>
</calls>
