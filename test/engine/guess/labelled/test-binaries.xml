<?label record="/tester/binary/testcase"?>
<tester>
 <binary path="https://north.example/reed/1">
  <seed>SO-8096</seed><duration>440.52</duration>
  <testcase path="https://north.example/flint/1"><duration>160.47</duration><status exit="9" forks="3" result="nettle"/></testcase>
  <testcase path="https://north.example/poplar/2"><duration>265.44</duration><status exit="11" forks="1" result="dune"/></testcase>
  <testcase path="https://north.example/dune/3"><duration>958.58</duration><status exit="1" forks="1" result="kelp"/></testcase>
  <testcase path="https://north.example/inlet/4"><duration>95.32</duration><status exit="7" forks="2" result="kelp"/></testcase>
  <testcase path="https://north.example/elder/5"><duration>786.49</duration><status exit="11" forks="1" result="dune"/></testcase>
 </binary>
 <binary path="https://north.example/poplar/2">
  <seed>SO-8109</seed><duration>623.40</duration>
  <testcase path="https://north.example/sorrel/6"><duration>673.74</duration><status exit="2" forks="4" result="nettle"/></testcase>
  <testcase path="https://north.example/ember/7"><duration>579.56</duration><status exit="9" forks="3" result="kelp"/></testcase>
  <testcase path="https://north.example/north/8"><duration>781.59</duration><status exit="4" forks="1" result="nettle"/></testcase>
  <testcase path="https://north.example/willow/9"><duration>321.17</duration><status exit="11" forks="1" result="nettle"/></testcase>
  <testcase path="https://north.example/wharf/10"><duration>979.73</duration><status exit="1" forks="1" result="dune"/></testcase>
 </binary>
</tester>
