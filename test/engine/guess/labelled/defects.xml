<?label record="/DEFECTS/DEFECT"?>
<DEFECTS>
 <DEFECT seq="1">
  <SPOT><PATH>https://hazel.example/yarrow/1</PATH><FILE>Vale reed heath</FILE><LINE>3</LINE><COLUMN>7</COLUMN></SPOT>
  <CODE>12</CODE><DESCRIPTION>Timber birch gorse elder</DESCRIPTION><FUNCTION>NO-8090</FUNCTION>
  <ROUTE><SPOT><PATH>https://hazel.example/inlet/1</PATH><FILE>Juniper meadow quarry</FILE><LINE>1</LINE><COLUMN>5</COLUMN></SPOT></ROUTE>
 </DEFECT>
 <DEFECT seq="2">
  <SPOT><PATH>https://hazel.example/elder/2</PATH><FILE>Kelp heath upland</FILE><LINE>3</LINE><COLUMN>2</COLUMN></SPOT>
  <CODE>8</CODE><DESCRIPTION>Kelp juniper iris kelp ridge</DESCRIPTION><FUNCTION>NO-8103</FUNCTION>
  <ROUTE>
   <SPOT><PATH>https://hazel.example/birch/2</PATH><FILE>Quarry reed grove</FILE><LINE>2</LINE><COLUMN>8</COLUMN></SPOT>
   <SPOT><PATH>https://hazel.example/ridge/3</PATH><FILE>Nettle amber</FILE><LINE>4</LINE><COLUMN>4</COLUMN></SPOT>
   <SPOT><PATH>https://hazel.example/willow/4</PATH><FILE>Reed reed birch</FILE><LINE>1</LINE><COLUMN>11</COLUMN></SPOT>
  </ROUTE>
 </DEFECT>
 <DEFECT seq="3">
  <SPOT><PATH>https://hazel.example/sorrel/3</PATH><FILE>Nettle copper</FILE><LINE>1</LINE><COLUMN>11</COLUMN></SPOT>
  <CODE>5</CODE><DESCRIPTION>Vetch pond jetty</DESCRIPTION><FUNCTION>NO-8116</FUNCTION>
  <ROUTE>
   <SPOT><PATH>https://hazel.example/timber/5</PATH><FILE>Gorse upland quince</FILE><LINE>3</LINE><COLUMN>2</COLUMN></SPOT>
   <SPOT><PATH>https://hazel.example/inlet/6</PATH><FILE>Cedar orchard</FILE><LINE>1</LINE><COLUMN>2</COLUMN></SPOT>
   <SPOT><PATH>https://hazel.example/brook/7</PATH><FILE>Nettle damson fennel</FILE><LINE>3</LINE><COLUMN>8</COLUMN></SPOT>
   <SPOT><PATH>https://hazel.example/copper/8</PATH><FILE>Quince timber</FILE><LINE>2</LINE><COLUMN>9</COLUMN></SPOT>
  </ROUTE>
 </DEFECT>
 <DEFECT seq="4">
  <SPOT><PATH>https://hazel.example/olive/4</PATH><FILE>Hazel upland dune</FILE><LINE>1</LINE><COLUMN>11</COLUMN></SPOT>
  <CODE>10</CODE><DESCRIPTION>Ledge vale gorse larch quarry</DESCRIPTION><FUNCTION>NO-8129</FUNCTION>
  <ROUTE><SPOT><PATH>https://hazel.example/copper/9</PATH><FILE>Umber reed meadow</FILE><LINE>1</LINE><COLUMN>1</COLUMN></SPOT></ROUTE>
 </DEFECT>
 <DEFECT seq="5">
  <SPOT><PATH>https://hazel.example/poplar/5</PATH><FILE>Grove juniper</FILE><LINE>2</LINE><COLUMN>6</COLUMN></SPOT>
  <CODE>11</CODE><DESCRIPTION>Reed vale damson</DESCRIPTION><FUNCTION>NO-8142</FUNCTION>
  <ROUTE>
   <SPOT><PATH>https://hazel.example/grove/10</PATH><FILE>Vale reed</FILE><LINE>2</LINE><COLUMN>11</COLUMN></SPOT>
   <SPOT><PATH>https://hazel.example/willow/11</PATH><FILE>Yarrow damson elder</FILE><LINE>1</LINE><COLUMN>9</COLUMN></SPOT>
   <SPOT><PATH>https://hazel.example/vetch/12</PATH><FILE>Brook slate</FILE><LINE>4</LINE><COLUMN>9</COLUMN></SPOT>
   <SPOT><PATH>https://hazel.example/damson/13</PATH><FILE>Orchard cedar ledge</FILE><LINE>2</LINE><COLUMN>3</COLUMN></SPOT>
  </ROUTE>
 </DEFECT>
</DEFECTS>
