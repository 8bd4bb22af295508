<?label record="/route"?>
<route>
 <name>Fennel yarrow</name><region>quarry</region><grade>pond</grade>
 <stops><stop>olive</stop><stop>upland</stop><stop>inlet</stop><stop>olive</stop><stop>inlet</stop><stop>olive</stop></stops>
 <times><time>juniper</time><time>alder</time><time>juniper</time><time>alder</time><time>alder</time><time>timber</time></times>
</route>
