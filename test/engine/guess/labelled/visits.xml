<?label record="/chart/visit"?>
<chart>
 <visit>
  <id>VA-2358</id><date>2024-05-13</date><by>Gita Olive</by>
  <reading><code>pulse</code><value>31</value></reading>
  <reading><code>heat</code><value>72</value></reading>
  <reading><code>mass</code><value>72</value></reading>
 </visit>
 <visit>
  <id>VA-2371</id><date>2024-05-15</date><by>Gita Meadow</by>
  <reading><code>pulse</code><value>53</value></reading>
  <reading><code>heat</code><value>23</value></reading>
  <reading><code>mass</code><value>85</value></reading>
 </visit>
 <visit>
  <id>VA-2384</id><date>2024-05-17</date><by>Edda Wharf</by>
  <reading><code>pulse</code><value>13</value></reading>
  <reading><code>heat</code><value>48</value></reading>
  <reading><code>mass</code><value>11</value></reading>
 </visit>
</chart>
