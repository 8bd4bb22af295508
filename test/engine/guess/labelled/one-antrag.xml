<?label record="/Antrag"?>
<Antrag>
 <Aktenzeichen>KE-2436</Aktenzeichen><Eingang>2024-11-23</Eingang>
 <Antragsteller><Name>Kaia Kiln</Name><Strasse>Grove flint</Strasse><Ort>Willowton</Ort><Kennung>inlet</Kennung><Hinweis>3</Hinweis><Zweig>3</Zweig></Antragsteller>
 <Vorhaben><Art>hazel</Art><Beschreibung>Yarrow maple nettle willow ledge cedar north larch ember quince.</Beschreibung><Kosten>566.14</Kosten></Vorhaben>
 <Anlagen><Anlage>Sorrel juniper</Anlage><Anlage>Kelp heath</Anlage></Anlagen>
 <Form>true</Form><Fassung>RI-9228</Fassung><Gebiet>11</Gebiet>
</Antrag>
