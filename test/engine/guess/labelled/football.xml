<?label record="/spielplan/spieltag/spiel"?>
<spielplan>
 <liga>orchard</liga><saison>maple</saison>
 <spieltag nr="1">
  <spiel id="NE-5657"><anstoss>2024-07-27T10:02:00</anstoss><heim>Ines Wharf</heim><gast>Cleo Gorse</gast><ergebnis>thyme</ergebnis><tore/></spiel>
  <spiel id="NE-5670"><anstoss>2024-07-29T17:01:00</anstoss><heim>Nils Yarrow</heim><gast>Cleo Amber</gast><ergebnis>maple</ergebnis><tore/></spiel>
  <spiel id="NE-5683">
   <anstoss>2024-07-31T10:53:00</anstoss><heim>Dov Flint</heim><gast>Oona Hazel</gast><ergebnis>elder</ergebnis>
   <tore><tor minute="2" schuetze="Piet Yarrow"/><tor minute="1" schuetze="Kaia Jetty"/></tore>
  </spiel>
  <spiel id="NE-5696">
   <anstoss>2024-08-02T11:39:00</anstoss><heim>Nils Orchard</heim><gast>Finn Willow</gast><ergebnis>maple</ergebnis>
   <tore><tor minute="2" schuetze="Mira Quarry"/></tore>
  </spiel>
 </spieltag>
 <spieltag nr="2">
  <spiel id="NE-5709">
   <anstoss>2024-08-04T09:31:00</anstoss><heim>Gita Grove</heim><gast>Gita Kelp</gast><ergebnis>thyme</ergebnis>
   <tore><tor minute="3" schuetze="Bram Kiln"/><tor minute="3" schuetze="Mira Vale"/></tore>
  </spiel>
  <spiel id="NE-5722">
   <anstoss>2024-08-06T17:37:00</anstoss><heim>Mira Dune</heim><gast>Nils Cedar</gast><ergebnis>vale</ergebnis>
   <tore><tor minute="2" schuetze="Oona Alder"/></tore>
  </spiel>
  <spiel id="NE-5735">
   <anstoss>2024-08-08T14:08:00</anstoss><heim>Mira Maple</heim><gast>Bram Orchard</gast><ergebnis>elder</ergebnis>
   <tore><tor minute="3" schuetze="Finn Slate"/><tor minute="2" schuetze="Mira Thyme"/></tore>
  </spiel>
  <spiel id="NE-5748"><anstoss>2024-08-10T09:42:00</anstoss><heim>Bram Amber</heim><gast>Mira Timber</gast><ergebnis>maple</ergebnis><tore/></spiel>
 </spieltag>
</spielplan>
