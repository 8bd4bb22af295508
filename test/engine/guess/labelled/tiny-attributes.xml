<?label record="/r/i"?>
<r>
 <i a="17"/>
 <i a="84"/>
 <i a="90"/>
</r>
