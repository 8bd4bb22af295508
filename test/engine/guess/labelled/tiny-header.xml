<?label record="/file/r"?>
<file>
 <head><number>553450</number><date>2024-12-21</date></head>
 <r><a>10</a><b>elder</b></r>
 <r><a>2</a><b>larch</b></r>
 <r><a>7</a><b>larch</b></r>
 <foot><count>11</count></foot>
</file>
