<?label record="/list/anime"?>
<list>
 <myinfo>
  <user_id>GO-7465</user_id><user_name>Nils Ledge</user_name><flagged>juniper</flagged><stage>alder</stage><branch>1</branch><status>4</status>
  <colour>11</colour><cycle>1</cycle><band>PO-3914</band>
 </myinfo>
 <anime>
  <series_id>OL-10034</series_id><series_title>Dune damson</series_title><series_type>wharf</series_type><episodes>44</episodes>
  <my_start>2024-11-10</my_start><my_score>3</my_score><my_status>grove</my_status><colour>7</colour><reason>HE-4576</reason><origin>84</origin>
  <stage>false</stage><limit>birch</limit><series>quarry</series>
 </anime>
 <anime>
  <series_id>OL-10047</series_id><series_title>Gorse umber</series_title><series_type>grove</series_type><episodes>29</episodes>
  <my_start>2024-11-12</my_start><my_score>4</my_score><my_status>grove</my_status><colour>1</colour><reason>HE-4589</reason><origin>36</origin>
  <stage>true</stage><limit>birch</limit><series>quarry</series>
 </anime>
 <anime>
  <series_id>OL-10060</series_id><series_title>Orchard juniper vetch</series_title><series_type>quince</series_type><episodes>6</episodes>
  <my_start>2024-11-14</my_start><my_score>2</my_score><my_status>grove</my_status><colour>6</colour><reason>HE-4602</reason><origin>16</origin>
  <stage>true</stage><limit>birch</limit><series>quarry</series>
 </anime>
 <anime>
  <series_id>OL-10073</series_id><series_title>Copper maple</series_title><series_type>grove</series_type><episodes>2</episodes>
  <my_start>2024-11-16</my_start><my_score>4</my_score><my_status>upland</my_status><colour>9</colour><reason>HE-4615</reason><origin>64</origin>
  <stage>false</stage><limit>birch</limit><series>alder</series>
 </anime>
 <anime>
  <series_id>OL-10086</series_id><series_title>Iris copper vale</series_title><series_type>wharf</series_type><episodes>36</episodes>
  <my_start>2024-11-18</my_start><my_score>4</my_score><my_status>upland</my_status><colour>6</colour><reason>HE-4628</reason><origin>84</origin>
  <stage>true</stage><limit>north</limit><series>ember</series>
 </anime>
</list>
