<?label record="/day/sale|/day/refund"?>
<day>
 <head><shop>Vale pond</shop><date>2024-03-07</date></head>
 <sale><at>2024-08-28T10:44:00</at><sum>83.14</sum><till>1</till></sale>
 <sale><at>2024-08-30T09:12:00</at><sum>43.95</sum><till>6</till></sale>
 <sale><at>2024-09-01T12:24:00</at><sum>64.45</sum><till>1</till></sale>
 <refund><at>2024-08-28T17:19:00</at><sum>60.94</sum><till>10</till><why>Juniper grove</why></refund>
 <refund><at>2024-08-30T14:11:00</at><sum>96.94</sum><till>5</till><why>Wharf thyme</why></refund>
</day>
