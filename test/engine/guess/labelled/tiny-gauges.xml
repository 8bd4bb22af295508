<?label record="/tanks/tank"?>
<tanks>
 <tank ref="KI-8566"><gauge kind="level">8</gauge><gauge kind="heat">6</gauge></tank>
 <tank ref="KI-8579"><gauge kind="level">7</gauge><gauge kind="heat">8</gauge><gauge kind="flow">6</gauge></tank>
 <tank ref="KI-8592"><gauge kind="level">8</gauge><gauge kind="heat">8</gauge><gauge kind="flow">4</gauge></tank>
</tanks>
