<?label record="/rs/r"?>
<rs>
 <r><v>24</v></r>
 <r><v>26</v></r>
 <r><v>9</v></r>
</rs>
