<?label record="/Boekhouding/Boeking/Regel"?>
<Boekhouding>
 <Bedrijf>Amber gorse</Bedrijf>
 <Boeking nr="OL-58030">
  <Datum>2025-03-01</Datum><Omschrijving>Reed pond</Omschrijving>
  <Regel><Rekening>47520</Rekening><Debet>306.04</Debet></Regel>
  <Regel><Rekening>47527</Rekening><Debet>384.18</Debet></Regel>
 </Boeking>
 <Boeking nr="OL-58037">
  <Datum>2025-03-02</Datum><Omschrijving>Inlet jetty</Omschrijving>
  <Regel><Rekening>47534</Rekening><Debet>629.16</Debet></Regel>
  <Regel><Rekening>47541</Rekening><Debet>572.36</Debet></Regel>
 </Boeking>
 <Boeking nr="OL-58044">
  <Datum>2025-03-03</Datum><Omschrijving>Wharf larch</Omschrijving>
  <Regel><Rekening>47548</Rekening><Debet>736.36</Debet></Regel>
  <Regel><Rekening>47555</Rekening><Debet>476.81</Debet></Regel>
 </Boeking>
 <Boeking nr="OL-58051">
  <Datum>2025-03-04</Datum><Omschrijving>Poplar kelp</Omschrijving>
  <Regel><Rekening>47562</Rekening><Debet>288.84</Debet></Regel>
  <Regel><Rekening>47569</Rekening><Debet>372.79</Debet></Regel>
 </Boeking>
 <Boeking nr="OL-58058">
  <Datum>2025-03-05</Datum><Omschrijving>Timber vetch</Omschrijving>
  <Regel><Rekening>47576</Rekening><Debet>735.56</Debet></Regel>
  <Regel><Rekening>47583</Rekening><Debet>502.42</Debet></Regel>
 </Boeking>
 <Boeking nr="OL-58065">
  <Datum>2025-03-06</Datum><Omschrijving>Amber poplar</Omschrijving>
  <Regel><Rekening>47590</Rekening><Debet>833.72</Debet></Regel>
  <Regel><Rekening>47597</Rekening><Debet>272.30</Debet></Regel>
 </Boeking>
</Boekhouding>
