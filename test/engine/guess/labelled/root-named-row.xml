<?label record="/response/row/row"?>
<response>
 <row>
  <row _id="OL-9208" _address="https://birch.example/reed/1"><year>3</year><county>fennel</county><cases>9</cases><rate>987.90</rate></row>
  <row _id="OL-9221" _address="https://birch.example/alder/2"><year>1</year><county>fennel</county><cases>8</cases><rate>675.03</rate></row>
  <row _id="OL-9234" _address="https://birch.example/grove/3"><year>1</year><county>fennel</county><cases>5</cases><rate>68.43</rate></row>
  <row _id="OL-9247" _address="https://birch.example/birch/4"><year>1</year><county>fennel</county><cases>7</cases><rate>220.45</rate></row>
  <row _id="OL-9260" _address="https://birch.example/ridge/5"><year>3</year><county>fennel</county><cases>8</cases><rate>80.52</rate></row>
  <row _id="OL-9273" _address="https://birch.example/kiln/6"><year>3</year><county>fennel</county><cases>9</cases><rate>335.43</rate></row>
 </row>
</response>
