<?label record="/export/aanvraag"?>
<export>
 <aangemaakt>2024-09-27T09:40:00</aangemaakt>
 <aanvraag>
  <nummer>637980</nummer><datum>2024-02-27</datum>
  <aanvrager><naam>Hugo Umber</naam><plaats>Emberford</plaats></aanvrager>
  <bedrag>4.63</bedrag><herkomst>52</herkomst><vorm>false</vorm><reeks>timber</reeks>
  <bijlage><naam>Timber ledge</naam><soort>kelp</soort></bijlage>
  <bijlage><naam>Meadow sorrel vale</naam><soort>heath</soort></bijlage>
  <bijlage><naam>Pond ridge quarry</naam><soort>kelp</soort></bijlage>
 </aanvraag>
 <aanvraag>
  <nummer>637997</nummer><datum>2024-02-29</datum>
  <aanvrager><naam>Ada Maple</naam><plaats>Cedarton</plaats></aanvrager>
  <bedrag>2.22</bedrag><herkomst>67</herkomst><vorm>true</vorm><reeks>damson</reeks>
  <bijlage><naam>Hazel brook flint</naam><soort>thyme</soort></bijlage>
 </aanvraag>
 <aanvraag>
  <nummer>638014</nummer><datum>2024-03-02</datum>
  <aanvrager><naam>Gita Reed</naam><plaats>Elderby</plaats></aanvrager>
  <bedrag>6.78</bedrag><herkomst>57</herkomst><vorm>true</vorm><reeks>jetty</reeks>
 </aanvraag>
 <aanvraag>
  <nummer>638031</nummer><datum>2024-03-04</datum>
  <aanvrager><naam>Oona Inlet</naam><plaats>Flintford</plaats></aanvrager>
  <bedrag>1.94</bedrag><herkomst>14</herkomst><vorm>false</vorm><reeks>jetty</reeks>
 </aanvraag>
 <aanvraag>
  <nummer>638048</nummer><datum>2024-03-06</datum>
  <aanvrager><naam>Piet Cedar</naam><plaats>Ledgeford</plaats></aanvrager>
  <bedrag>7.03</bedrag><herkomst>2</herkomst><vorm>false</vorm><reeks>damson</reeks>
 </aanvraag>
</export>
