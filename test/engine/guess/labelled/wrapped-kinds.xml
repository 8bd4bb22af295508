<?label record="/account/moves/fee|/account/moves/buy|/account/moves/payout|/account/moves/sell"?>
<account>
 <number>409379</number>
 <moves>
  <since>2024-02-22</since>
  <fee><ref>GO-9719</ref><day>2024-01-07</day><total>48.40</total></fee>
  <fee><ref>GO-9732</ref><day>2024-01-09</day><total>88.08</total></fee>
  <fee><ref>GO-9745</ref><day>2024-01-11</day><total>20.01</total></fee>
  <buy><trade><ref>GO-10319</ref><day>2024-01-07</day><units>30</units><total>15.34</total></trade><mode>flint</mode></buy>
  <buy><trade><ref>GO-10332</ref><day>2024-01-09</day><units>74</units><total>48.12</total></trade><mode>vale</mode></buy>
  <payout><ref>GO-10019</ref><day>2024-01-07</day><total>76.64</total></payout>
  <sell><trade><ref>GO-10419</ref><day>2024-01-07</day><units>67</units><total>16.10</total></trade><mode>vale</mode></sell>
  <sell><trade><ref>GO-10432</ref><day>2024-01-09</day><units>32</units><total>29.08</total></trade><mode>kelp</mode></sell>
 </moves>
</account>
