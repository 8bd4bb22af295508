<?label record="/Fahrplan/Halt"?>
<Fahrplan Bahnhof="Yarrow cedar north">
 <Halt id="TI-6978">
  <Zug Art="thyme" Nummer="384817"/>
  <Ankunft Zeit="20240328093900" Gleis="36" Weg="Reed reed"/>
  <Abfahrt Zeit="20240328081800" Gleis="13" Weg="Fennel iris"/>
  <Meldung id="TI-7778" Art="thyme"/>
 </Halt>
 <Halt id="TI-6991">
  <Zug Art="thyme" Nummer="384834"/>
  <Ankunft Zeit="20240330094400" Gleis="64" Weg="Inlet poplar"/>
  <Abfahrt Zeit="20240330105400" Gleis="81" Weg="Elder inlet"/>
  <Meldung id="TI-7791" Art="thyme"/>
 </Halt>
 <Halt id="TI-7004">
  <Zug Art="thyme" Nummer="384851"/>
  <Ankunft Zeit="20240401172100" Gleis="53" Weg="Grove umber umber"/>
  <Abfahrt Zeit="20240401103800" Gleis="20" Weg="Ember sorrel reed"/>
 </Halt>
 <Halt id="TI-7017">
  <Zug Art="thyme" Nummer="384868"/>
  <Ankunft Zeit="20240403163700" Gleis="9" Weg="Elder amber"/>
  <Abfahrt Zeit="20240403085300" Gleis="23" Weg="Jetty fennel"/>
 </Halt>
 <Halt id="TI-7030">
  <Zug Art="thyme" Nummer="384885"/>
  <Abfahrt Zeit="20240405150800" Gleis="12" Weg="Wharf heath maple"/>
  <Meldung id="TI-7804" Art="thyme"/>
  <Meldung id="TI-7817" Art="thyme"/>
 </Halt>
 <Halt id="TI-7043">
  <Zug Art="thyme" Nummer="384902"/>
  <Ankunft Zeit="20240405161700" Gleis="21" Weg="Kelp brook alder"/>
  <Abfahrt Zeit="20240407121600" Gleis="3" Weg="Yarrow juniper"/>
 </Halt>
</Fahrplan>
