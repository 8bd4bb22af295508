<?label record="/score/part/measure/note" also="/score/part/measure"?>
<score version="3.1">
 <about><software>maple</software><date>2025-09-01</date></about>
 <parts><part-name id="amber">Pond orchard</part-name><part-name id="birch">Amber ledge</part-name></parts>
 <part id="thyme">
  <measure number="1" width="59.4">
   <note><pitch><step>willow</step><octave>2</octave></pitch><duration>1</duration><voice>1</voice><type>poplar</type><stem>maple</stem></note>
   <note><pitch><step>yarrow</step><octave>2</octave></pitch><duration>1</duration><voice>1</voice><type>poplar</type><stem>maple</stem></note>
   <note><pitch><step>alder</step><octave>3</octave></pitch><duration>1</duration><voice>1</voice><type>poplar</type><stem>maple</stem></note>
   <note><pitch><step>amber</step><octave>0</octave></pitch><duration>2</duration><voice>1</voice><type>pond</type><stem>ledge</stem></note>
   <note><pitch><step>birch</step><octave>2</octave></pitch><duration>2</duration><voice>1</voice><type>poplar</type><stem>maple</stem></note>
   <note><pitch><step>cedar</step><octave>1</octave></pitch><duration>1</duration><voice>1</voice><type>poplar</type><stem>maple</stem></note>
  </measure>
  <measure number="2" width="77.6">
   <note><pitch><step>willow</step><octave>3</octave></pitch><duration>1</duration><voice>1</voice><type>pond</type><stem>maple</stem></note>
   <note><pitch><step>yarrow</step><octave>1</octave></pitch><duration>2</duration><voice>1</voice><type>poplar</type><stem>ledge</stem></note>
   <note><pitch><step>alder</step><octave>0</octave></pitch><duration>1</duration><voice>1</voice><type>poplar</type><stem>ledge</stem></note>
   <note><pitch><step>amber</step><octave>0</octave></pitch><duration>2</duration><voice>1</voice><type>pond</type><stem>ledge</stem></note>
   <note><pitch><step>birch</step><octave>3</octave></pitch><duration>0</duration><voice>1</voice><type>pond</type><stem>maple</stem></note>
   <note><pitch><step>cedar</step><octave>1</octave></pitch><duration>3</duration><voice>1</voice><type>poplar</type><stem>maple</stem></note>
  </measure>
  <measure number="3" width="77.5">
   <note><pitch><step>willow</step><octave>2</octave></pitch><duration>3</duration><voice>1</voice><type>poplar</type><stem>ledge</stem></note>
   <note><pitch><step>yarrow</step><octave>2</octave></pitch><duration>0</duration><voice>1</voice><type>poplar</type><stem>maple</stem></note>
   <note><pitch><step>alder</step><octave>2</octave></pitch><duration>2</duration><voice>1</voice><type>pond</type><stem>ledge</stem></note>
   <note><pitch><step>amber</step><octave>1</octave></pitch><duration>1</duration><voice>1</voice><type>poplar</type><stem>ledge</stem></note>
   <note><pitch><step>birch</step><octave>1</octave></pitch><duration>3</duration><voice>1</voice><type>pond</type><stem>maple</stem></note>
   <note><pitch><step>cedar</step><octave>3</octave></pitch><duration>2</duration><voice>1</voice><type>poplar</type><stem>maple</stem></note>
  </measure>
  <measure number="4" width="23.3">
   <note><pitch><step>willow</step><octave>0</octave></pitch><duration>3</duration><voice>1</voice><type>pond</type><stem>ledge</stem></note>
   <note><pitch><step>yarrow</step><octave>3</octave></pitch><duration>3</duration><voice>1</voice><type>pond</type><stem>ledge</stem></note>
   <note><pitch><step>alder</step><octave>0</octave></pitch><duration>3</duration><voice>1</voice><type>pond</type><stem>maple</stem></note>
   <note><pitch><step>amber</step><octave>1</octave></pitch><duration>1</duration><voice>1</voice><type>poplar</type><stem>maple</stem></note>
   <note><pitch><step>birch</step><octave>2</octave></pitch><duration>1</duration><voice>1</voice><type>poplar</type><stem>ledge</stem></note>
   <note><pitch><step>cedar</step><octave>3</octave></pitch><duration>0</duration><voice>1</voice><type>pond</type><stem>ledge</stem></note>
  </measure>
  <measure number="5" width="84.1">
   <note><pitch><step>willow</step><octave>0</octave></pitch><duration>0</duration><voice>1</voice><type>poplar</type><stem>maple</stem></note>
   <note><pitch><step>yarrow</step><octave>3</octave></pitch><duration>1</duration><voice>1</voice><type>pond</type><stem>maple</stem></note>
   <note><pitch><step>alder</step><octave>1</octave></pitch><duration>1</duration><voice>1</voice><type>poplar</type><stem>maple</stem></note>
   <note><pitch><step>amber</step><octave>3</octave></pitch><duration>0</duration><voice>1</voice><type>pond</type><stem>ledge</stem></note>
   <note><pitch><step>birch</step><octave>3</octave></pitch><duration>2</duration><voice>1</voice><type>poplar</type><stem>maple</stem></note>
   <note><pitch><step>cedar</step><octave>3</octave></pitch><duration>0</duration><voice>1</voice><type>poplar</type><stem>maple</stem></note>
  </measure>
  <measure number="6" width="21.2">
   <note><pitch><step>willow</step><octave>0</octave></pitch><duration>2</duration><voice>1</voice><type>poplar</type><stem>maple</stem></note>
   <note><pitch><step>yarrow</step><octave>1</octave></pitch><duration>1</duration><voice>1</voice><type>poplar</type><stem>maple</stem></note>
   <note><pitch><step>alder</step><octave>0</octave></pitch><duration>1</duration><voice>1</voice><type>pond</type><stem>maple</stem></note>
   <note><pitch><step>amber</step><octave>0</octave></pitch><duration>2</duration><voice>1</voice><type>pond</type><stem>ledge</stem></note>
   <note><pitch><step>birch</step><octave>1</octave></pitch><duration>0</duration><voice>1</voice><type>poplar</type><stem>maple</stem></note>
   <note><pitch><step>cedar</step><octave>1</octave></pitch><duration>1</duration><voice>1</voice><type>pond</type><stem>maple</stem></note>
  </measure>
 </part>
 <part id="timber">
  <measure number="1" width="43.5">
   <note><pitch><step>willow</step><octave>0</octave></pitch><duration>3</duration><voice>1</voice><type>poplar</type><stem>ledge</stem></note>
   <note><pitch><step>yarrow</step><octave>3</octave></pitch><duration>1</duration><voice>1</voice><type>pond</type><stem>maple</stem></note>
   <note><pitch><step>alder</step><octave>1</octave></pitch><duration>3</duration><voice>1</voice><type>pond</type><stem>ledge</stem></note>
   <note><pitch><step>amber</step><octave>2</octave></pitch><duration>2</duration><voice>1</voice><type>pond</type><stem>ledge</stem></note>
   <note><pitch><step>birch</step><octave>0</octave></pitch><duration>1</duration><voice>1</voice><type>pond</type><stem>maple</stem></note>
  </measure>
  <measure number="2" width="16.6">
   <note><pitch><step>willow</step><octave>3</octave></pitch><duration>1</duration><voice>1</voice><type>pond</type><stem>ledge</stem></note>
   <note><pitch><step>yarrow</step><octave>2</octave></pitch><duration>3</duration><voice>1</voice><type>pond</type><stem>ledge</stem></note>
   <note><pitch><step>alder</step><octave>0</octave></pitch><duration>3</duration><voice>1</voice><type>pond</type><stem>maple</stem></note>
   <note><pitch><step>amber</step><octave>1</octave></pitch><duration>2</duration><voice>1</voice><type>pond</type><stem>maple</stem></note>
   <note><pitch><step>birch</step><octave>2</octave></pitch><duration>0</duration><voice>1</voice><type>poplar</type><stem>ledge</stem></note>
   <note><pitch><step>cedar</step><octave>2</octave></pitch><duration>1</duration><voice>1</voice><type>pond</type><stem>ledge</stem></note>
  </measure>
  <measure number="3" width="17.8">
   <note><pitch><step>willow</step><octave>1</octave></pitch><duration>3</duration><voice>1</voice><type>poplar</type><stem>maple</stem></note>
   <note><pitch><step>yarrow</step><octave>0</octave></pitch><duration>0</duration><voice>1</voice><type>poplar</type><stem>ledge</stem></note>
   <note><pitch><step>alder</step><octave>0</octave></pitch><duration>1</duration><voice>1</voice><type>pond</type><stem>maple</stem></note>
  </measure>
  <measure number="4" width="67.8">
   <note><pitch><step>willow</step><octave>3</octave></pitch><duration>2</duration><voice>1</voice><type>poplar</type><stem>ledge</stem></note>
   <note><pitch><step>yarrow</step><octave>0</octave></pitch><duration>1</duration><voice>1</voice><type>poplar</type><stem>maple</stem></note>
   <note><pitch><step>alder</step><octave>0</octave></pitch><duration>1</duration><voice>1</voice><type>poplar</type><stem>maple</stem></note>
   <note><pitch><step>amber</step><octave>3</octave></pitch><duration>2</duration><voice>1</voice><type>pond</type><stem>ledge</stem></note>
   <note><pitch><step>birch</step><octave>3</octave></pitch><duration>0</duration><voice>1</voice><type>pond</type><stem>maple</stem></note>
   <note><pitch><step>cedar</step><octave>3</octave></pitch><duration>3</duration><voice>1</voice><type>pond</type><stem>ledge</stem></note>
  </measure>
  <measure number="5" width="39.5">
   <note><pitch><step>willow</step><octave>3</octave></pitch><duration>3</duration><voice>1</voice><type>pond</type><stem>maple</stem></note>
   <note><pitch><step>yarrow</step><octave>2</octave></pitch><duration>3</duration><voice>1</voice><type>pond</type><stem>maple</stem></note>
   <note><pitch><step>alder</step><octave>2</octave></pitch><duration>0</duration><voice>1</voice><type>poplar</type><stem>maple</stem></note>
   <note><pitch><step>amber</step><octave>1</octave></pitch><duration>2</duration><voice>1</voice><type>poplar</type><stem>ledge</stem></note>
   <note><pitch><step>birch</step><octave>1</octave></pitch><duration>1</duration><voice>1</voice><type>poplar</type><stem>maple</stem></note>
   <note><pitch><step>cedar</step><octave>3</octave></pitch><duration>0</duration><voice>1</voice><type>poplar</type><stem>maple</stem></note>
  </measure>
  <measure number="6" width="35.5">
   <note><pitch><step>willow</step><octave>1</octave></pitch><duration>0</duration><voice>1</voice><type>poplar</type><stem>maple</stem></note>
   <note><pitch><step>yarrow</step><octave>1</octave></pitch><duration>1</duration><voice>1</voice><type>poplar</type><stem>ledge</stem></note>
   <note><pitch><step>alder</step><octave>1</octave></pitch><duration>1</duration><voice>1</voice><type>pond</type><stem>ledge</stem></note>
   <note><pitch><step>amber</step><octave>0</octave></pitch><duration>1</duration><voice>1</voice><type>pond</type><stem>ledge</stem></note>
  </measure>
 </part>
</score>
