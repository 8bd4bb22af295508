<?label record="/score/part/measure/note"?>
<score>
 <work><title>Heath damson</title></work>
 <about><creator>Olive damson</creator><encoding><software>quince</software><date>2025-08-01</date></encoding></about>
 <parts><partInfo id="WI-34010"><name>Olive quarry</name></partInfo><partInfo id="WI-34017"><name>Juniper iris</name></partInfo></parts>
 <part id="38340">
  <measure number="1">
   <note><pitch><step>alder</step><octave>2</octave></pitch><duration>0</duration><voice>2</voice><type>inlet</type><stem>cedar</stem></note>
   <note><pitch><step>yarrow</step><octave>1</octave></pitch><duration>0</duration><voice>0</voice><type>inlet</type><stem>cedar</stem></note>
   <note><pitch><step>alder</step><octave>2</octave></pitch><duration>3</duration><voice>3</voice><type>inlet</type><stem>birch</stem></note>
   <note><pitch><step>yarrow</step><octave>1</octave></pitch><duration>3</duration><voice>1</voice><type>heath</type><stem>cedar</stem></note>
  </measure>
  <measure number="2">
   <note><pitch><step>alder</step><octave>3</octave></pitch><duration>1</duration><voice>2</voice><type>inlet</type><stem>birch</stem></note>
   <note><pitch><step>alder</step><octave>0</octave></pitch><duration>1</duration><voice>3</voice><type>inlet</type><stem>birch</stem></note>
   <note><pitch><step>yarrow</step><octave>1</octave></pitch><duration>3</duration><voice>3</voice><type>inlet</type><stem>cedar</stem></note>
   <note><pitch><step>yarrow</step><octave>1</octave></pitch><duration>3</duration><voice>2</voice><type>inlet</type><stem>birch</stem></note>
  </measure>
  <measure number="3">
   <note><pitch><step>alder</step><octave>0</octave></pitch><duration>2</duration><voice>2</voice><type>heath</type><stem>birch</stem></note>
   <note><pitch><step>alder</step><octave>3</octave></pitch><duration>1</duration><voice>3</voice><type>heath</type><stem>cedar</stem></note>
   <note><pitch><step>yarrow</step><octave>1</octave></pitch><duration>0</duration><voice>0</voice><type>inlet</type><stem>cedar</stem></note>
   <note><pitch><step>alder</step><octave>1</octave></pitch><duration>2</duration><voice>3</voice><type>inlet</type><stem>birch</stem></note>
  </measure>
  <measure number="4">
   <note><pitch><step>alder</step><octave>2</octave></pitch><duration>3</duration><voice>1</voice><type>inlet</type><stem>cedar</stem></note>
   <note><pitch><step>alder</step><octave>3</octave></pitch><duration>3</duration><voice>3</voice><type>heath</type><stem>cedar</stem></note>
   <note><pitch><step>yarrow</step><octave>2</octave></pitch><duration>2</duration><voice>2</voice><type>heath</type><stem>birch</stem></note>
   <note><pitch><step>alder</step><octave>3</octave></pitch><duration>0</duration><voice>3</voice><type>heath</type><stem>birch</stem></note>
  </measure>
 </part>
 <part id="38347">
  <measure number="1">
   <note><pitch><step>yarrow</step><octave>3</octave></pitch><duration>1</duration><voice>1</voice><type>heath</type><stem>cedar</stem></note>
   <note><pitch><step>alder</step><octave>2</octave></pitch><duration>2</duration><voice>3</voice><type>inlet</type><stem>birch</stem></note>
   <note><pitch><step>alder</step><octave>2</octave></pitch><duration>1</duration><voice>2</voice><type>heath</type><stem>cedar</stem></note>
   <note><pitch><step>alder</step><octave>2</octave></pitch><duration>1</duration><voice>3</voice><type>heath</type><stem>birch</stem></note>
  </measure>
  <measure number="2">
   <note><pitch><step>yarrow</step><octave>3</octave></pitch><duration>2</duration><voice>1</voice><type>inlet</type><stem>birch</stem></note>
   <note><pitch><step>yarrow</step><octave>3</octave></pitch><duration>3</duration><voice>1</voice><type>inlet</type><stem>cedar</stem></note>
   <note><pitch><step>yarrow</step><octave>0</octave></pitch><duration>2</duration><voice>2</voice><type>heath</type><stem>cedar</stem></note>
   <note><pitch><step>yarrow</step><octave>3</octave></pitch><duration>3</duration><voice>3</voice><type>heath</type><stem>cedar</stem></note>
  </measure>
  <measure number="3">
   <note><pitch><step>alder</step><octave>0</octave></pitch><duration>2</duration><voice>2</voice><type>inlet</type><stem>cedar</stem></note>
   <note><pitch><step>yarrow</step><octave>0</octave></pitch><duration>2</duration><voice>3</voice><type>heath</type><stem>birch</stem></note>
   <note><pitch><step>alder</step><octave>2</octave></pitch><duration>0</duration><voice>0</voice><type>heath</type><stem>birch</stem></note>
   <note><pitch><step>alder</step><octave>2</octave></pitch><duration>1</duration><voice>2</voice><type>heath</type><stem>birch</stem></note>
  </measure>
  <measure number="4">
   <note><pitch><step>yarrow</step><octave>1</octave></pitch><duration>0</duration><voice>3</voice><type>inlet</type><stem>birch</stem></note>
   <note><pitch><step>yarrow</step><octave>0</octave></pitch><duration>3</duration><voice>3</voice><type>heath</type><stem>birch</stem></note>
   <note><pitch><step>alder</step><octave>3</octave></pitch><duration>2</duration><voice>1</voice><type>heath</type><stem>cedar</stem></note>
   <note><pitch><step>yarrow</step><octave>3</octave></pitch><duration>2</duration><voice>0</voice><type>inlet</type><stem>cedar</stem></note>
  </measure>
 </part>
</score>
