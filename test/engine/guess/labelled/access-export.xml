<?label record="/dataroot/Kunden"?>
<dataroot generated="2024-09-30T09:02:00">
 <Kunden><Nr>100416</Nr><Firma>Lev Wharf</Firma><Ort>Kelpford</Ort><Telefon>123557</Telefon><Umsatz>57.16</Umsatz></Kunden>
 <Kunden><Nr>100433</Nr><Firma>Ines Orchard</Firma><Ort>Slateford</Ort><Telefon>123574</Telefon><Umsatz>69.14</Umsatz></Kunden>
 <Kunden><Nr>100450</Nr><Firma>Edda Maple</Firma><Ort>Kelpford</Ort><Telefon>123591</Telefon><Umsatz>12.30</Umsatz></Kunden>
 <Kunden><Nr>100467</Nr><Firma>Kaia Nettle</Firma><Ort>Copperby</Ort><Telefon>123608</Telefon><Umsatz>31.22</Umsatz></Kunden>
 <Kunden><Nr>100484</Nr><Firma>Hugo Iris</Firma><Ort>Mapleby</Ort><Telefon>123625</Telefon><Umsatz>83.35</Umsatz></Kunden>
 <Kunden><Nr>100501</Nr><Firma>Edda Quarry</Firma><Ort>Yarrowton</Ort><Telefon>123642</Telefon><Umsatz>94.37</Umsatz></Kunden>
</dataroot>
