<bill>
  <number>B-1007</number>
  <date>2025-03-01</date>
  <generator>Billmaker 4</generator>
  <supplier><name>Oak Nursery</name><phone>555 0100</phone></supplier>
  <plants>
    <plant id="p1"><name>Rowan</name></plant>
    <plant id="p2"><name>Hazel</name></plant>
  </plants>
  <lines>
    <line><plant>p2</plant><count>3</count><sum>18.00</sum></line>
    <line><plant>p1</plant><count>1</count><sum>12.50</sum><gift/></line>
    <line><plant>p2</plant><count>2</count><sum>12.00</sum></line>
  </lines>
</bill>
