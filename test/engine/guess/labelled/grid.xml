<?label record="/grid/body/r"?>
<grid>
 <head>
  <column title="Jetty upland timber" type="wharf" width="1" shown="true"/>
  <column title="North cedar hazel" type="wharf" width="2" shown="true"/>
  <column title="Upland copper amber" type="wharf" width="3" shown="false"/>
  <column title="Birch grove iris" type="wharf" width="2" shown="true"/>
  <column title="Yarrow thyme" type="wharf" width="1" shown="true"/>
  <column title="Upland slate wharf" type="wharf" width="4" shown="false"/>
 </head>
 <body>
  <r><c><v>9</v></c><c><v>2</v></c><c><v>9</v></c><c><v>6</v></c><c><v>11</v></c><c><v>7</v></c></r>
  <r><c><v>11</v></c><c><v>6</v></c><c><v>5</v></c><c><v>8</v></c><c><v>8</v></c><c><v>7</v></c></r>
  <r><c><v>6</v></c><c><v>9</v></c><c><v>1</v></c><c><v>5</v></c><c><v>1</v></c><c><v>9</v></c></r>
  <r><c><v>8</v></c><c><v>11</v></c><c><v>6</v></c><c><v>5</v></c><c><v>2</v></c><c><v>5</v></c></r>
  <r><c><v>8</v></c><c><v>4</v></c><c><v>4</v></c><c><v>1</v></c><c><v>5</v></c><c><v>10</v></c></r>
 </body>
</grid>
