<?label record="/timetable/lessons/lesson" also="/timetable/cards/card"?>
<timetable version="2">
 <periods>
  <period name="1" start="8:00" end="8:45"/><period name="2" start="9:00" end="9:45"/>
  <period name="3" start="8:00" end="8:45"/><period name="4" start="9:00" end="9:45"/>
  <period name="5" start="8:00" end="8:45"/><period name="6" start="9:00" end="9:45"/>
  <period name="7" start="8:00" end="8:45"/>
 </periods>
 <subjects>
  <subject id="r001" name="Umber slate" short="maple"/><subject id="r002" name="Upland sorrel" short="meadow"/>
  <subject id="r003" name="Slate birch" short="meadow"/><subject id="r004" name="Reed yarrow" short="meadow"/>
  <subject id="r005" name="Ridge meadow" short="maple"/><subject id="r006" name="Thyme kelp" short="maple"/>
 </subjects>
 <teachers>
  <teacher id="r001" name="Umber iris" short="wharf" colour="grove"/>
  <teacher id="r002" name="Damson pond" short="vetch" colour="grove"/>
  <teacher id="r003" name="Quince ridge" short="wharf" colour="gorse"/>
  <teacher id="r004" name="Ledge sorrel" short="wharf" colour="gorse"/>
  <teacher id="r005" name="Inlet damson" short="vetch" colour="gorse"/>
  <teacher id="r006" name="Ridge orchard" short="vetch" colour="grove"/>
 </teachers>
 <classes><class id="r001" name="Kiln hazel"/><class id="r002" name="Juniper ember"/><class id="r003" name="Maple alder"/></classes>
 <lessons>
  <lesson id="r001" classId="r003" subjectId="r001" teacherId="r002" perWeek="2" weeks="orchard"/>
  <lesson id="r002" classId="r002" subjectId="r002" teacherId="r001" perWeek="0" weeks="olive"/>
  <lesson id="r003" classId="r001" subjectId="r003" teacherId="r001" perWeek="3" weeks="olive"/>
  <lesson id="r004" classId="r002" subjectId="r003" teacherId="r001" perWeek="1" weeks="olive"/>
  <lesson id="r005" classId="r001" subjectId="r001" teacherId="r003" perWeek="0" weeks="olive"/>
  <lesson id="r006" classId="r003" subjectId="r002" teacherId="r003" perWeek="1" weeks="olive"/>
  <lesson id="r007" classId="r002" subjectId="r003" teacherId="r003" perWeek="3" weeks="orchard"/>
  <lesson id="r008" classId="r002" subjectId="r002" teacherId="r003" perWeek="1" weeks="olive"/>
  <lesson id="r009" classId="r003" subjectId="r003" teacherId="r002" perWeek="2" weeks="olive"/>
  <lesson id="r010" classId="r003" subjectId="r002" teacherId="r003" perWeek="0" weeks="orchard"/>
 </lessons>
 <cards>
  <card lessonId="r002" period="0" days="76"/><card lessonId="r002" period="2" days="288"/>
  <card lessonId="r002" period="2" days="5"/><card lessonId="r001" period="1" days="259"/>
  <card lessonId="r002" period="3" days="204"/><card lessonId="r001" period="0" days="10"/>
  <card lessonId="r001" period="1" days="93"/><card lessonId="r001" period="0" days="335"/>
  <card lessonId="r002" period="3" days="1"/><card lessonId="r003" period="3" days="318"/>
  <card lessonId="r002" period="0" days="187"/><card lessonId="r002" period="1" days="331"/>
  <card lessonId="r003" period="0" days="147"/><card lessonId="r002" period="1" days="112"/>
  <card lessonId="r003" period="0" days="177"/><card lessonId="r002" period="0" days="22"/>
  <card lessonId="r002" period="0" days="150"/><card lessonId="r001" period="0" days="355"/>
  <card lessonId="r002" period="1" days="103"/><card lessonId="r001" period="1" days="270"/>
  <card lessonId="r002" period="2" days="221"/><card lessonId="r003" period="1" days="73"/>
 </cards>
</timetable>
