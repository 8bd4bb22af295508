<?label record="/immobilien/anbieter/immobilie"?>
<immobilien>
 <uebertragung art="dune" Status="true" Hinweis="3" Zweig="slate" Bereich="heath"/>
 <anbieter>
  <nummer>623668</nummer><firma>Nils Reed</firma>
  <immobilie>
   <kategorie><nutzung wohnen="true" gewerbe="true"/></kategorie>
   <geo><plz>90</plz><ort>Quarryford</ort><strasse>Gorse kelp</strasse></geo>
   <kontakt><name>Cleo Pond</name><tel>358590</tel><email>lev@heath.example</email></kontakt>
   <preise><kaufpreis>386.41</kaufpreis><Farbe>upland</Farbe><Gebiet>75</Gebiet><Bereich>true</Bereich></preise>
   <flaechen><wohnflaeche>0.72</wohnflaeche><zimmer>2</zimmer></flaechen>
   <texte><titel>Juniper wharf ledge</titel><lage>Ember olive inlet pond yarrow umber quince copper grove ember reed reed yarrow amber nettle kiln.</lage></texte>
   <anhaenge>
    <anhang ort="heath" gruppe="upland"><titel>Kiln yarrow</titel><format>larch</format><daten><pfad>https://heath.example/brook/1</pfad></daten></anhang>
    <anhang ort="heath" gruppe="upland"><titel>Grove larch inlet</titel><format>reed</format><daten><pfad>https://heath.example/iris/2</pfad></daten></anhang>
    <anhang ort="heath" gruppe="upland"><titel>Brook kiln</titel><format>maple</format><daten><pfad>https://heath.example/meadow/3</pfad></daten></anhang>
    <anhang ort="meadow" gruppe="upland"><titel>Orchard willow</titel><format>maple</format><daten><pfad>https://heath.example/dune/4</pfad></daten></anhang>
    <anhang ort="timber" gruppe="upland"><titel>Nettle olive poplar</titel><format>reed</format><daten><pfad>https://heath.example/kiln/5</pfad></daten></anhang>
    <anhang ort="meadow" gruppe="upland"><titel>Ledge iris sorrel</titel><format>larch</format><daten><pfad>https://heath.example/heath/6</pfad></daten></anhang>
    <anhang ort="timber" gruppe="upland"><titel>Damson nettle heath</titel><format>larch</format><daten><pfad>https://heath.example/juniper/7</pfad></daten></anhang>
   </anhaenge>
   <verwaltung><objektnr>OL-13285</objektnr><stand>2024-04-18</stand></verwaltung>
  </immobilie>
  <immobilie>
   <kategorie><nutzung wohnen="true" gewerbe="true"/></kategorie>
   <geo><plz>6</plz><ort>Poplarton</ort><strasse>Maple flint</strasse></geo>
   <kontakt><name>Dov Iris</name><tel>358607</tel><email>piet@slate.example</email></kontakt>
   <preise><kaufpreis>958.29</kaufpreis><Farbe>sorrel</Farbe><Gebiet>81</Gebiet><Bereich>true</Bereich></preise>
   <flaechen><wohnflaeche>28.85</wohnflaeche><zimmer>3</zimmer></flaechen>
   <texte><titel>Vetch cedar quarry</titel><lage>Wharf alder olive elder willow meadow amber upland heath juniper poplar.</lage></texte>
   <anhaenge>
    <anhang ort="heath" gruppe="upland"><titel>Damson gorse inlet</titel><format>larch</format><daten><pfad>https://heath.example/quince/8</pfad></daten></anhang>
    <anhang ort="meadow" gruppe="upland"><titel>Larch birch iris</titel><format>larch</format><daten><pfad>https://heath.example/kelp/9</pfad></daten></anhang>
    <anhang ort="meadow" gruppe="upland"><titel>Larch heath</titel><format>maple</format><daten><pfad>https://heath.example/cedar/10</pfad></daten></anhang>
    <anhang ort="timber" gruppe="upland"><titel>Cedar birch heath</titel><format>maple</format><daten><pfad>https://heath.example/kelp/11</pfad></daten></anhang>
    <anhang ort="heath" gruppe="upland"><titel>Juniper brook jetty</titel><format>maple</format><daten><pfad>https://heath.example/copper/12</pfad></daten></anhang>
    <anhang ort="timber" gruppe="upland"><titel>Orchard quince reed</titel><format>maple</format><daten><pfad>https://heath.example/pond/13</pfad></daten></anhang>
    <anhang ort="timber" gruppe="upland"><titel>Vale quince</titel><format>maple</format><daten><pfad>https://heath.example/damson/14</pfad></daten></anhang>
    <anhang ort="timber" gruppe="upland"><titel>Thyme sorrel</titel><format>larch</format><daten><pfad>https://heath.example/heath/15</pfad></daten></anhang>
    <anhang ort="timber" gruppe="upland"><titel>Heath grove</titel><format>larch</format><daten><pfad>https://heath.example/olive/16</pfad></daten></anhang>
   </anhaenge>
   <verwaltung><objektnr>OL-13298</objektnr><stand>2024-04-20</stand></verwaltung>
  </immobilie>
  <immobilie>
   <kategorie><nutzung wohnen="false" gewerbe="false"/></kategorie>
   <geo><plz>48</plz><ort>Fennelford</ort><strasse>Heath juniper</strasse></geo>
   <kontakt><name>Ada Vetch</name><tel>358624</tel><email>piet@brook.example</email></kontakt>
   <preise><kaufpreis>952.59</kaufpreis><Farbe>maple</Farbe><Gebiet>23</Gebiet><Bereich>false</Bereich></preise>
   <flaechen><wohnflaeche>66.45</wohnflaeche><zimmer>1</zimmer></flaechen>
   <texte><titel>Yarrow sorrel</titel><lage>North willow elder grove grove vetch sorrel vale hazel larch sorrel birch larch.</lage></texte>
   <anhaenge>
    <anhang ort="heath" gruppe="upland"><titel>Yarrow meadow willow</titel><format>larch</format><daten><pfad>https://heath.example/copper/17</pfad></daten></anhang>
    <anhang ort="heath" gruppe="upland"><titel>Kiln quarry ember</titel><format>reed</format><daten><pfad>https://heath.example/timber/18</pfad></daten></anhang>
    <anhang ort="heath" gruppe="upland"><titel>Damson hazel</titel><format>reed</format><daten><pfad>https://heath.example/larch/19</pfad></daten></anhang>
    <anhang ort="heath" gruppe="upland"><titel>Maple timber</titel><format>reed</format><daten><pfad>https://heath.example/yarrow/20</pfad></daten></anhang>
    <anhang ort="timber" gruppe="upland"><titel>Grove jetty</titel><format>larch</format><daten><pfad>https://heath.example/ledge/21</pfad></daten></anhang>
   </anhaenge>
   <verwaltung><objektnr>OL-13311</objektnr><stand>2024-04-22</stand></verwaltung>
  </immobilie>
 </anbieter>
</immobilien>
