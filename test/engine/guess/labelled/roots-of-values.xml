<?label record="/event"?>
<event><value key="amber">358</value><value key="birch">357</value><value key="cedar">197</value><value key="copper">298</value></event>
