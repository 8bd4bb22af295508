<?label record="/timesheet/day"?>
<timesheet>
 <employee><id>DU-8536</id><name>Ada Birch</name><department>cedar</department></employee>
 <week>4</week><approved>true</approved>
 <day><date>2024-08-29</date><hours>2.70</hours><project>alder</project></day>
 <day><date>2024-08-31</date><hours>8.49</hours><project>alder</project><note>Vale slate</note></day>
 <day><date>2024-09-02</date><hours>4.51</hours><project>alder</project><note>Larch north orchard</note></day>
 <day><date>2024-09-04</date><hours>0.82</hours><project>alder</project></day>
 <day><date>2024-09-06</date><hours>7.45</hours><project>alder</project><note>Birch sorrel timber</note></day>
</timesheet>
