<nfeProc xmlns="http://www.portalfiscal.inf.br/nfe" versao="4.00">
  <NFe><infNFe Id="NFe35250200000000000100550010000002041000000017" versao="4.00">
    <ide><serie>1</serie><nNF>204</nNF><dhEmi>2025-02-10T22:30:00-03:00</dhEmi></ide>
    <emit><CNPJ>00000000000100</CNPJ><xNome>Viveiro do Morro</xNome></emit>
    <dest><CPF>00000000000</CPF><xNome>Jardins do Vale</xNome></dest>
    <det nItem="1">
      <prod><cProd>020</cProd><xProd>Muda de ipê</xProd><NCM>06029089</NCM><CFOP>5101</CFOP><uCom>UN</uCom><qCom>4.0000</qCom><vUnCom>12.5000</vUnCom><vProd>50.00</vProd><vDesc>2.00</vDesc></prod>
      <imposto><ICMS><ICMS00><vICMS>8.64</vICMS></ICMS00></ICMS><IPI><IPITrib><vIPI>1.00</vIPI></IPITrib></IPI></imposto>
    </det>
    <det nItem="2">
      <prod><cProd>031</cProd><xProd>Adubo</xProd><NCM>31010000</NCM><CFOP>5102</CFOP><uCom>KG</uCom><qCom>2.0000</qCom><vUnCom>8.0000</vUnCom><vProd>16.00</vProd></prod>
      <imposto><ICMS><ICMS20><vICMS>1.15</vICMS></ICMS20></ICMS></imposto>
    </det>
  </infNFe></NFe>
</nfeProc>
